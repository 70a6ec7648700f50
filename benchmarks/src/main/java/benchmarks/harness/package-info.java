/** Starts JMH forks and whole processes, and turns their samples into figures. */
@NullMarked
package benchmarks.harness;

import org.jspecify.annotations.NullMarked;
