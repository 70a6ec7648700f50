/** One registered callback, and the running order of several. Not API. */
@NullMarked
package dev.hookweave.internal.hook;

import org.jspecify.annotations.NullMarked;
