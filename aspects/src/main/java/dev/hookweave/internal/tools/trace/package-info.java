/** Turns the calls that a pointcut matches into lines of text. Not API. */
@NullMarked
package dev.hookweave.internal.tools.trace;

import org.jspecify.annotations.NullMarked;
