/** Reads the classes around one that is being loaded, without loading them. */
@NullMarked
package dev.hookweave.internal.backend.agent.hierarchy;

import org.jspecify.annotations.NullMarked;
