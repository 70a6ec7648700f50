package dev.hookweave.integration.model;

import dev.hookweave.integration.model.Action.Run;
import dev.hookweave.integration.model.Spec.Conduct;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * The argument of one real call, which tells its body and its callbacks what to do. The static methods are the user's
 * side of a program, which the model shares.
 */
final class Script implements TemporalQuery<Object> {
    interface Proceeding<X extends Throwable> {
        Object proceed() throws X;
    }

    final Run run;

    /** Whether C2 compiled the code that made this call. */
    boolean fromC2;

    private final Library library;
    private int turn;

    Script(Library library, Run run) {
        this.library = library;
        this.run = run;
    }

    /** The argument of a {@code super} call, which is a call of its own. */
    Script forSuper() {
        return new Script(library, run);
    }

    Object body() {
        note("body");
        library.applyAll(run.body());
        return end(run, library.promises);
    }

    @Override
    public Object queryFrom(TemporalAccessor temporal) {
        return body();
    }

    void start(Conduct callback, String what) {
        note(callback + " " + what);
        library.lookForTuning();
        if (turn++ == run.turn()) {
            library.applyAll(run.aside());
        }
    }

    void see(Conduct callback, Object outcome) {
        start(callback, "sees " + Failure.show(outcome));
    }

    void note(String text) {
        library.trace.add(run.id() + " " + text);
    }

    static Object end(Run run, List<CompletableFuture<Object>> promises) {
        return switch (run.end()) {
            case RETURNS -> "done";
            case THROWS -> throw new Failure("body");
            case PROMISES -> {
                CompletableFuture<Object> promise = new CompletableFuture<>();
                promises.add(promise);
                yield promise;
            }
        };
    }

    static <X extends Throwable> Object intercept(Conduct callback, Proceeding<X> rest) throws X {
        if (callback == Conduct.THROWING) {
            throw new Failure(callback);
        } else if (callback == Conduct.TWICE) {
            rest.proceed();
        }
        return signed(callback, callback == Conduct.NEVER ? "nothing" : rest.proceed());
    }

    private static Object signed(Conduct callback, Object result) {
        return result instanceof String text ? callback + "(" + text + ")" : result;
    }

    static void settle(List<CompletableFuture<Object>> promises, boolean fail) {
        List<CompletableFuture<Object>> due = List.copyOf(promises);
        promises.clear();
        for (CompletableFuture<Object> promise : due) {
            if (fail) {
                promise.completeExceptionally(new Failure("stage"));
            } else {
                promise.complete("kept");
            }
        }
    }
}
