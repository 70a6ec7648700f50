/**
 * Hooks in tests. {@link dev.hookweave.junit.HookweaveExtension} needs JUnit Jupiter 5.10 or later on the class path;
 * {@link dev.hookweave.junit.Recorder}, {@link dev.hookweave.junit.Gate} and {@link dev.hookweave.junit.TestClock}
 * need no test framework.
 */
@NullMarked
package dev.hookweave.junit;

import org.jspecify.annotations.NullMarked;
