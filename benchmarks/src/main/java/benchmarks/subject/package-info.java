/** The plain classes whose methods are intercepted. */
@NullMarked
package benchmarks.subject;

import org.jspecify.annotations.NullMarked;
