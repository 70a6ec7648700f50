/** Which hooks stand and which guards are up. No other package takes the registry's lock. Not API. */
@NullMarked
package dev.hookweave.internal.registry;

import org.jspecify.annotations.NullMarked;
