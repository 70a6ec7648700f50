package dev.hookweave.internal.spi;

/** Hears of the definitions of classes, outside any transformer, on the thread that defines and under its locks. */
public interface LoaderWatcher {
    /** Comes before the transformer sees the class. */
    void beforeDefinition(ClassLoader loader);

    /** Whether this thread is to call {@link #afterDefinitions}. */
    boolean hasWork();

    /** Comes when the thread's outermost definition has ended, and before its class is handed to anyone. */
    void afterDefinitions();
}
