/** One program for each recipe of the manual. */
@NullMarked
package demo.recipes;

import org.jspecify.annotations.NullMarked;
