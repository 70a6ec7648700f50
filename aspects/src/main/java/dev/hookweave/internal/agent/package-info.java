/** Start-up: reads the options and connects weave time to call time. Not API. */
@NullMarked
package dev.hookweave.internal.agent;

import org.jspecify.annotations.NullMarked;
