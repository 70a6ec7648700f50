package dev.hookweave.internal.hook;

import dev.hookweave.internal.member.Declared;
import java.util.Locale;

/** Where in a call a hook runs, in running order. A seal never runs. */
public enum Step {
    /** Hookweave's own note that a call is running, for the hooks that are confined to the inside of one. */
    MARK,
    DISABLE,
    BEFORE,
    AROUND,
    REPLACE,
    AFTER,
    RESULT,
    ERROR,
    ALWAYS,
    SEAL;

    /** Whether the hook can change what the method does, which is what a seal forbids. */
    public boolean alters() {
        return this == DISABLE || wraps();
    }

    public boolean wraps() {
        return this == AROUND || this == REPLACE;
    }

    public boolean suits(Declared member) {
        return !wraps() || member.takeWrapper() || (this == REPLACE && member.canOnlyBeSkipped());
    }

    /** Whether it runs when the call has an outcome. */
    public boolean followsTheBody() {
        return this == AFTER || this == RESULT || this == ERROR || this == ALWAYS;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
