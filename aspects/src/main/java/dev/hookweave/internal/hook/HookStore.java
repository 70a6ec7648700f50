package dev.hookweave.internal.hook;

/** Where the hooks of one subject are kept. All but {@link #isAlive} need the registry's lock. */
public interface HookStore {
    Registration[] NO_BINDINGS = {};

    /** The array is never changed. */
    Registration[] bindings();

    /** Makes these the hooks of every call that begins from now on. */
    void publish(Registration[] bindings);

    boolean isAlive();
}
