/** AspectJ as its manual teaches it, for the stock agent. */
@NullMarked
package benchmarks.textbook;

import org.jspecify.annotations.NullMarked;
