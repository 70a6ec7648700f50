/** Weave time: from the bytes of a class to its hookable form. Not API. */
@NullMarked
package dev.hookweave.internal.weave;

import org.jspecify.annotations.NullMarked;
