package dev.hookweave.internal.hook;

/**
 * The action of a class-wide hook that comes and goes for as long as the JVM runs, as a test clock's do. Its guards stay
 * when it closes, so the next such hook on the same selection has nothing to search for or to weave.
 */
public interface Recurring {}
