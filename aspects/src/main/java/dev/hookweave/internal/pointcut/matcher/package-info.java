/** Drives AspectJ's parser and matcher. Only the private class loader that holds AspectJ loads these classes. */
@NullMarked
package dev.hookweave.internal.pointcut.matcher;

import org.jspecify.annotations.NullMarked;
