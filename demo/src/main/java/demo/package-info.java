/** Runs each program of the demo in a JVM of its own and checks what it prints. */
@NullMarked
package demo;

import org.jspecify.annotations.NullMarked;
