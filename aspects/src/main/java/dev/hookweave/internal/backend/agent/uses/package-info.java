/** What a class gets as it loads, ahead of any hook: guards at uses, and overrides for {@code inherited=}. Not API. */
@NullMarked
package dev.hookweave.internal.backend.agent.uses;

import org.jspecify.annotations.NullMarked;
