/** Turns the calls that a pointcut matches into lines of text. Not API. */
@NullMarked
package dev.hookweave.internal.trace;

import org.jspecify.annotations.NullMarked;
