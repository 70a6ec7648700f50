/** Where a backend and the core meet: what woven code calls, and what each side may ask of the other. Not API. */
@NullMarked
package dev.hookweave.internal.spi;

import org.jspecify.annotations.NullMarked;
