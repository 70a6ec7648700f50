/** The half of a command that runs in the target JVM, and what the two halves say to each other. Not API. */
@NullMarked
package dev.hookweave.internal.tools.session;

import org.jspecify.annotations.NullMarked;
