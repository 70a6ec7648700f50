/** The command line, used on a server that is already running. */
@NullMarked
package demo.attach;

import org.jspecify.annotations.NullMarked;
