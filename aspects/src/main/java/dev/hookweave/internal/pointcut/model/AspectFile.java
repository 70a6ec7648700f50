package dev.hookweave.internal.pointcut.model;

import java.util.List;

/**
 * What one class declares for AspectJ.
 *
 * @param definitions the advice among them is in the order of declaration
 * @param precedence each declaration as a list of type patterns, outermost first
 * @param unsupported what it has that only AspectJ's weaver can apply, each as words that follow "it has"
 * @param declaresMessages whether it has a {@code declare warning} or {@code declare error}
 */
public record AspectFile(
        List<Definition> definitions,
        List<List<String>> precedence,
        List<String> unsupported,
        boolean declaresMessages) {}
