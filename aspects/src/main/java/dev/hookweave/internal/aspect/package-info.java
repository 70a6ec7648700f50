/** Reads an annotation-style aspect, and runs its advice as AspectJ's weaver would. */
@NullMarked
package dev.hookweave.internal.aspect;

import org.jspecify.annotations.NullMarked;
