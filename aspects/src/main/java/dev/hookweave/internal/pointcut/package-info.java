/** AspectJ's pointcut language: which classes a pointcut may reach, and which calls it matches. */
@NullMarked
package dev.hookweave.internal.pointcut;

import org.jspecify.annotations.NullMarked;
