/** Loads the jar as an agent into a JVM that is already running. Not API. */
@NullMarked
package dev.hookweave.internal.attach;

import org.jspecify.annotations.NullMarked;
