/** Hooks on H2 and Gson, woven from their published jars. */
@NullMarked
package demo.libraries;

import org.jspecify.annotations.NullMarked;
