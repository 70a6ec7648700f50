/** Where weaving and the call path meet: what woven code calls, and what each side may ask of the other. Not API. */
@NullMarked
package dev.hookweave.internal.link;

import org.jspecify.annotations.NullMarked;
