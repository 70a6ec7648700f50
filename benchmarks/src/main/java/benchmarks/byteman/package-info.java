/** Installs Byteman's rules from inside the JVM. */
@NullMarked
package benchmarks.byteman;

import org.jspecify.annotations.NullMarked;
