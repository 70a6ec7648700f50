/** Weaves and restores classes that are loaded already. Not API. */
@NullMarked
package dev.hookweave.internal.backend.agent.retransform;

import org.jspecify.annotations.NullMarked;
