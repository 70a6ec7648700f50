/** Programs that run as whole processes, check that their hooks fired, and print findings as {@code name=value}. */
@NullMarked
package benchmarks.programs;

import org.jspecify.annotations.NullMarked;
