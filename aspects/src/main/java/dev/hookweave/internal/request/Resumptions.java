package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.hook.SuspendedMarks;
import dev.hookweave.internal.member.Coroutines;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.ClassName;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.spi.Weaving;
import java.util.List;

/** Sets up the internal hook by which the marks of a Kotlin {@code suspend} function outlast its suspensions. */
final class Resumptions {
    private Resumptions() {}

    /** Whether marked calls may suspend. Of classes that load later, all that is known is whether Kotlin is here. */
    static boolean concern(Request calls) {
        boolean open = calls.goesByName() || calls.members(false).hasFilter();
        if (open
                && Weaving.get().isAgent()
                && resumer().in(Thread.currentThread().getContextClassLoader()) != null) {
            return true;
        }
        return !calls.goesByName() && calls.members(false).listed().stream().anyMatch(Declared::suspends);
    }

    /** Returns the hooks that now stand. */
    static List<StandingHook> follow(String origin) {
        Request resumptions =
                new Request(new Binder(Subject.named(resumer()), null), Query.method("resumeWith"), Modifiers.NONE);
        StandingHook pattern = new StandingHook(
                Step.MARK,
                new SuspendedMarks.Restorer(),
                MemberSet.none(),
                Modifiers.NONE,
                Marks.NONE,
                null,
                null,
                origin);
        try {
            return new NamedRequest(resumptions).add(List.of(pattern), Marking.NONE);
        } catch (HookException refusal) {
            String cause =
                    Weaving.get().isAgent() ? refusal.getMessage() : Refusals.needsTheAgent("Following a coroutine");
            Log.once("warning: for the hook registered at " + origin + ", nothing is inside a suspend function once"
                    + " that has suspended. " + cause);
            return List.of();
        }
    }

    /** No constant, as an initialiser that runs out of stack would break this class for good. */
    private static ClassName resumer() {
        return new ClassName(Coroutines.RESUMER);
    }
}
