/** The command that measures Hookweave beside its peers and prints one table. */
@NullMarked
package benchmarks;

import org.jspecify.annotations.NullMarked;
