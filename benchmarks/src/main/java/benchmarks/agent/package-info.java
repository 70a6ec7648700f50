/** Packaged as an agent jar of its own. */
@NullMarked
package benchmarks.agent;

import org.jspecify.annotations.NullMarked;
