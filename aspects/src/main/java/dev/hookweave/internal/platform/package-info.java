/** The JVM beneath: the JDK's internals, threads, the log and Hookweave's own jar. Not API. */
@NullMarked
package dev.hookweave.internal.platform;

import org.jspecify.annotations.NullMarked;
