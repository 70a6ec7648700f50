/** From the bytes of one class to its hookable form. Not API. */
@NullMarked
package dev.hookweave.internal.backend.agent.bytecode;

import org.jspecify.annotations.NullMarked;
