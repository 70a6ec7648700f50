/** Hookweave's own jar, and the class files in it. Not API. */
@NullMarked
package dev.hookweave.internal.jar;

import org.jspecify.annotations.NullMarked;
