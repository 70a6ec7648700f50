/** How one object keeps its hooks, without being kept alive by them. Not API. */
@NullMarked
package dev.hookweave.internal.registry.objects;

import org.jspecify.annotations.NullMarked;
