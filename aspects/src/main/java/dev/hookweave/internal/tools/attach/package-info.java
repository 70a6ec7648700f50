/** Loads the jar as an agent into a JVM that is already running. Not API. */
@NullMarked
package dev.hookweave.internal.tools.attach;

import org.jspecify.annotations.NullMarked;
