/** Reads an annotation-style aspect, and runs its advice as AspectJ's weaver would. */
@NullMarked
package dev.hookweave.internal.advice;

import org.jspecify.annotations.NullMarked;
