/** The shapes of the method references and typed callbacks of {@link dev.hookweave.Hooks#of(V0) Hooks.of}. */
@NullMarked
package dev.hookweave.ref;

import org.jspecify.annotations.NullMarked;
