/** Plain data that passes between Hookweave and the private class loader that holds AspectJ. */
@NullMarked
package dev.hookweave.internal.pointcut.model;

import org.jspecify.annotations.NullMarked;
