/** Starts JMH forks and whole processes, and collects their samples. */
@NullMarked
package benchmarks.harness;

import org.jspecify.annotations.NullMarked;
