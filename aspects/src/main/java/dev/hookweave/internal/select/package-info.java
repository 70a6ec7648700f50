/** From what the user asked for to a set of members, or to a refusal. Not API. */
@NullMarked
package dev.hookweave.internal.select;

import org.jspecify.annotations.NullMarked;
