/** A standing hook, whose it is, and how it is removed. Not API. */
@NullMarked
package dev.hookweave.internal.registry.store;

import org.jspecify.annotations.NullMarked;
