/** The half of a command that runs at the user's terminal. Not API. */
@NullMarked
package dev.hookweave.internal.tools.cli;

import org.jspecify.annotations.NullMarked;
