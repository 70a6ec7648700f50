/** Implements the interfaces of AspectJ and the AOP Alliance. These classes are loaded anew beside the user's copy. */
@NullMarked
package dev.hookweave.internal.advice.linked;

import org.jspecify.annotations.NullMarked;
