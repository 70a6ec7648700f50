/** The members that the options add to a class, for its calls, field writes and inherited methods. Not API. */
@NullMarked
package dev.hookweave.internal.backend.agent.uses;

import org.jspecify.annotations.NullMarked;
