/** Adds hooks and lists them. Only this package and those in it take the registry's lock. Not API. */
@NullMarked
package dev.hookweave.internal.registry;

import org.jspecify.annotations.NullMarked;
