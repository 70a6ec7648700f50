package dev.hookweave.junit;

import dev.hookweave.internal.registry.store.Owner;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells from the stack who owns a hook. JUnit runs some of a test's code without telling its extensions, between code
 * that is not the test's, so there the thread alone does not tell. A rule holds for the thread that made it.
 */
final class StackRule {
    /** The frame that names the method of an extension written as a lambda is a hidden one. */
    private static final StackWalker WALKER = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES);

    private final Function<List<StackFrame>, @Nullable Lifetime> choice;
    private final Owner ambient = Owner.choosing(this::choose);
    private final @Nullable Owner previous;
    private volatile boolean withdrawn;

    /** The choice gets the frames, innermost first. Where it returns null, the owner is as it was without the rule. */
    StackRule(Function<List<StackFrame>, @Nullable Lifetime> choice) {
        this.choice = choice;
        this.previous = Owner.swapAmbient(ambient);
    }

    static boolean isInside(List<StackFrame> stack, String method) {
        return stack.stream().anyMatch(frame -> frame.getMethodName().equals(method));
    }

    /** Rules may be withdrawn in any order: one that lies under another stays there, and has no effect. */
    void withdraw() {
        withdrawn = true;
        Owner current = Owner.swapAmbient(previous);
        if (current != ambient) {
            Owner.swapAmbient(current);
        }
    }

    private @Nullable Owner choose() {
        Lifetime chosen = withdrawn ? null : choice.apply(WALKER.walk(Stream::toList));
        return chosen == null ? previous : chosen.owner;
    }
}
