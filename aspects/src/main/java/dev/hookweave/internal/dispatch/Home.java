package dev.hookweave.internal.dispatch;

/** Where the hooks of one subject are kept. All but {@link #isAlive} need the registry's lock. */
interface Home {
    Binding[] NO_BINDINGS = {};

    /** The array is never changed. */
    Binding[] bindings();

    /** Makes these the hooks of every call that begins from now on. */
    void publish(Binding[] bindings);

    boolean isAlive();
}
