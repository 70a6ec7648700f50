/** The one internal name that AspectJ's weaver writes into a user's class files, so it cannot move. Not API. */
@NullMarked
package dev.hookweave.internal.aspectj;

import org.jspecify.annotations.NullMarked;
