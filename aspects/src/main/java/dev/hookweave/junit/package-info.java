/**
 * Hooks in tests. {@link dev.hookweave.junit.HookweaveExtension} needs JUnit Jupiter 5.10 or later on the class path;
 * {@link dev.hookweave.junit.Recorder} needs no test framework.
 */
@NullMarked
package dev.hookweave.junit;

import org.jspecify.annotations.NullMarked;
