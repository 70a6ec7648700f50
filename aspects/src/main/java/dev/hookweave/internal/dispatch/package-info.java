/** Call time: the registry of hooks, and the dispatcher that runs them. Not API. */
@NullMarked
package dev.hookweave.internal.dispatch;

import org.jspecify.annotations.NullMarked;
