/** Hooks on the methods of one live object or of a whole class. Start at {@link dev.hookweave.Hooks}. */
@NullMarked
package dev.hookweave;

import org.jspecify.annotations.NullMarked;
