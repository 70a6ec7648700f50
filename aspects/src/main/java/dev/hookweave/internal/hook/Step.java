package dev.hookweave.internal.hook;

import dev.hookweave.internal.member.Declared;
import java.util.Locale;

/** Where in a call a hook runs, in running order. A seal never runs. */
public enum Step {
    DISABLE,
    BEFORE,
    AROUND,
    REPLACE,
    AFTER,
    RESULT,
    ERROR,
    SEAL;

    /** Whether the hook can change what the method does, which is what a seal forbids. */
    public boolean alters() {
        return this == DISABLE || this == AROUND || this == REPLACE;
    }

    public boolean suits(Declared member) {
        return !member.isOnlyObservable() || this == BEFORE || this == AFTER || this == SEAL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
