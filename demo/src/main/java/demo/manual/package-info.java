/** The examples of the manual's other pages. */
@NullMarked
package demo.manual;

import org.jspecify.annotations.NullMarked;
