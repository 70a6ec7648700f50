/** Which classes the agent's options cover. Not API. */
@NullMarked
package dev.hookweave.internal.backend.agent.scope;

import org.jspecify.annotations.NullMarked;
