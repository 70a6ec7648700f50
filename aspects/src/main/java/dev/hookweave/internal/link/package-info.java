/** Where weave time and call time meet: what woven code calls, and the record of what was woven. Not API. */
@NullMarked
package dev.hookweave.internal.link;

import org.jspecify.annotations.NullMarked;
