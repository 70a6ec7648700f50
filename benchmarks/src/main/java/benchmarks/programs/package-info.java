/** Programs that run as whole processes, check that their hooks fired, and print lines of {@code name=value}. */
@NullMarked
package benchmarks.programs;

import org.jspecify.annotations.NullMarked;
