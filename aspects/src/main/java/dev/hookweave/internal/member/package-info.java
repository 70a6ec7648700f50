/** What a class declares, and which implementation of a method runs. Not API. */
@NullMarked
package dev.hookweave.internal.member;

import org.jspecify.annotations.NullMarked;
