/** Which hooks and chains each method has, and which methods have guards. Not API. */
@NullMarked
package dev.hookweave.internal.registry.sites;

import org.jspecify.annotations.NullMarked;
