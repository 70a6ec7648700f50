/** A small application for the rows that time a whole start. */
@NullMarked
package benchmarks.hello;

import org.jspecify.annotations.NullMarked;
