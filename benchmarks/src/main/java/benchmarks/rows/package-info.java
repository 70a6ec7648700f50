/** The rows of the tables: what each measures, beside which peer, and against which limit. */
@NullMarked
package benchmarks.rows;

import org.jspecify.annotations.NullMarked;
