/** JMH benchmarks. A fork runs one variant, and checks afterwards that it did the work that it claims. */
@NullMarked
package benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
