/** Hookweave's own weaver, as the JVM and the core see it. Not API. */
@NullMarked
package dev.hookweave.internal.backend.agent;

import org.jspecify.annotations.NullMarked;
