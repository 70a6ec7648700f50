package dev.hookweave.internal.pointcut;

/** The classes whose code a pointcut reaches, where a configuration says so in place of the rule about own code. */
public interface Territory {
    /** False only if {@link #holds} will be. It may be asked while the class loads, and loads no class of the program. */
    boolean mayHold(TypeOutline type);

    boolean holds(Class<?> type);
}
