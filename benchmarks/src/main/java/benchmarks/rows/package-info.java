/** The rows of the table: what each measures, beside which peer, and against which target. */
@NullMarked
package benchmarks.rows;

import org.jspecify.annotations.NullMarked;
