/** The only code that names the AspectJ weaver. It runs in the weaver's private loader and speaks in JDK types. */
@NullMarked
package dev.hookweave.internal.weave.aspectj;

import org.jspecify.annotations.NullMarked;
