/** Compiles a user's source file against a program's classes, and runs it beside them. Not API. */
@NullMarked
package dev.hookweave.internal.tools.script;

import org.jspecify.annotations.NullMarked;
