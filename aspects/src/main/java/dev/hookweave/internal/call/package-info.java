/** The path of a hooked call, and its tuning for the JIT. Not API. */
@NullMarked
package dev.hookweave.internal.call;

import org.jspecify.annotations.NullMarked;
