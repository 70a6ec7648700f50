/** Plain data that passes between Hookweave and the private class loader that holds AspectJ. */
@NullMarked
package dev.hookweave.internal.pointcut.tree;

import org.jspecify.annotations.NullMarked;
