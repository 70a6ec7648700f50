package dev.hookweave.internal.hook;

import dev.hookweave.internal.member.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An action that is made for each member when its chain is built, so that a call has nothing left to look up. */
public interface PerMember {
    /** What the hook's step takes, or null to leave the member alone. No lock is held, and it may be asked again. */
    @Nullable
    Object actionFor(Declared member);

    /** Whether it can change what the member does, given that its step can. */
    default boolean alters(Declared member) {
        return true;
    }

    /** What runs at the member, a line each, for {@code explain()}. */
    default List<String> partsAt(Declared member) {
        return List.of();
    }
}
