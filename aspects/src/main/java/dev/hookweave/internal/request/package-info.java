/** What the public classes delegate to. Not API. */
@NullMarked
package dev.hookweave.internal.request;

import org.jspecify.annotations.NullMarked;
