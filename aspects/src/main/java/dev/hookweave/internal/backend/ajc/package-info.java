/** Which classes AspectJ's own weaver has made hookable, for programs that run without the agent. Not API. */
@NullMarked
package dev.hookweave.internal.backend.ajc;

import org.jspecify.annotations.NullMarked;
