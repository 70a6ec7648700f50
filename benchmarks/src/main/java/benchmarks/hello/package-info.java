/** A small application that the agent weaves with no option. */
@NullMarked
package benchmarks.hello;

import org.jspecify.annotations.NullMarked;
