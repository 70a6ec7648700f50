/** Brings the standing hooks to classes as they load. Not API. */
@NullMarked
package dev.hookweave.internal.backend.agent.loading;

import org.jspecify.annotations.NullMarked;
