/** Programs that run as whole processes, are not woven, and print their findings as {@code name=value}. */
@NullMarked
package benchmarks.programs;

import org.jspecify.annotations.NullMarked;
