package dev.hookweave.integration.model;

import dev.hookweave.Behavior;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.model.Action.Add;
import dev.hookweave.integration.model.Action.Owner;
import dev.hookweave.integration.model.Action.Scope;
import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;

/** Carries out actions on the real library, and counts what shows that the setting was as intended. */
final class Library implements AutoCloseable {
    private static final Logger LOGGER = Logger.getLogger("dev.hookweave");
    private static final StackWalker ALL_FRAMES =
            StackWalker.getInstance(Set.of(Option.RETAIN_CLASS_REFERENCE, Option.SHOW_HIDDEN_FRAMES));
    private static final int SECONDS_FOR_A_RESTORE = 30;

    final List<String> trace = new ArrayList<>();
    final List<String> earlyAsks = new ArrayList<>();
    final List<CompletableFuture<Object>> promises = new ArrayList<>();
    final Threads threads;

    int callsFromC2;
    boolean sawTunedCall;
    int wovenInFlight;
    int restoredInFlight;

    private final Kind.Pair pair;
    private final Kind.Receiver room = Kind.room();
    private final Selections selections;
    private final List<Hook> handles = new ArrayList<>();
    private int inFlight;
    private boolean endingHeat;

    Library(Kind kind, Threads threads) {
        this.pair = kind.receivers();
        this.threads = threads;
        this.selections = new Selections(this, pair);
        LOGGER.setFilter(record -> {
            trace.add(
                    "logged " + (record.getThrown() != null ? Failure.show(record.getThrown()) : record.getMessage()));
            return false;
        });
    }

    void applyAll(List<Action> actions) {
        for (Action action : actions) {
            try {
                apply(action);
            } catch (Throwable thrown) {
                trace.add(action + " fails with " + thrown);
            }
        }
    }

    private void apply(Action action) throws Throwable {
        if (action instanceof Add add) {
            int before = redefinitions();
            handles.add(selections.register(selections.target(add.scope(), add.owner()), add));
            wovenInFlight += inFlight > 0 ? redefinitions() - before : 0;
        } else if (action instanceof Action.Close close && !handles.isEmpty()) {
            handles.get(close.handle() % handles.size()).close();
        } else if (action instanceof Action.Remove remove) {
            selections.remove(remove);
        } else if (action instanceof Action.CloseGroup) {
            selections.group.close();
        } else if (action instanceof Action.Become become) {
            Hooks.on(receiver(become.object()).object()).become(behavior(pair.type(), become));
        } else if (action instanceof Action.Run run) {
            call(run);
        } else if (action instanceof Action.Heat heat) {
            for (int round = 0; round < heat.rounds(); round++) {
                endingHeat = round == heat.rounds() - 1;
                call(heat.run());
            }
            endingHeat = false;
        } else if (action instanceof Action.Elsewhere elsewhere) {
            threads.elsewhere(() -> {
                applyAll(elsewhere.actions());
                return null;
            });
        } else if (action instanceof Action.Settle settle) {
            Script.settle(promises, settle.fail());
        } else if (action instanceof Action.Restore) {
            restore();
        }
    }

    /** Looks beneath a callback, at the end of a heat, for the hidden class that serves a tuned method. */
    void lookForTuning() {
        sawTunedCall = sawTunedCall
                || (endingHeat
                        && ALL_FRAMES.walk(frames -> frames.map(StackFrame::getDeclaringClass)
                                .anyMatch(type ->
                                        type.isHidden() && type.getName().startsWith("dev.hookweave.internal."))));
    }

    /** For the callbacks that are not given the call. */
    void see(Spec.Conduct callback, Object outcome) {
        trace.add(callback + " sees " + Failure.show(outcome));
    }

    List<Boolean> activeHandles() {
        return handles.stream().map(Hook::isActive).toList();
    }

    @Override
    public void close() {
        handles.forEach(Hook::close);
        Hooks.on(pair.first().object()).become(Behavior.original());
        Hooks.on(pair.second().object()).become(Behavior.original());
    }

    private void call(Action.Run run) {
        Script script = new Script(this, run);
        inFlight++;
        try {
            script.note(
                    "returns " + Failure.show(receiver(run.receiver()).caller().apply(script)));
        } catch (Throwable thrown) {
            script.note("throws " + Failure.show(thrown));
        }
        inFlight--;
        callsFromC2 += script.fromC2 && run.receiver().isObject() ? 1 : 0;
    }

    private void restore() throws ReflectiveOperationException, InterruptedException {
        int before = redefinitions();
        close();
        for (int waits = 0; waits < SECONDS_FOR_A_RESTORE * 50 && redefinitions() == before; waits++) {
            Thread.sleep(20);
        }
        restoredInFlight += inFlight > 0 ? redefinitions() - before : 0;
    }

    /** The JVM's own count for the receivers' class. */
    private int redefinitions() throws ReflectiveOperationException {
        Field count = Class.class.getDeclaredField("classRedefinedCount");
        count.setAccessible(true);
        return count.getInt(pair.type());
    }

    @SuppressWarnings("unchecked") // Both objects are of that type.
    private Behavior<Object> behavior(Class<?> type, Action.Become become) {
        return Behavior.of((Class<Object>) type, "generated", target -> {
            for (Spec spec : become.specs()) {
                selections.register(target, new Add(become.object(), Owner.BEHAVIOR, spec));
            }
        });
    }

    private Kind.Receiver receiver(Scope scope) {
        return scope == Scope.FIRST ? pair.first() : scope == Scope.SECOND ? pair.second() : room;
    }
}
