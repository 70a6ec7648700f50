package dev.hookweave.integration.model;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.Sink;
import java.util.function.Supplier;

/**
 * One object that can stand in many steps, so that {@code remove} has several to take it from.
 *
 * @param early whether it is for {@code before}, where a call has no outcome to read
 */
record Probe(Library library, Spec.Conduct name, int choice, boolean early)
        implements Callback<Object>, Interceptor<Object>, Sink<Object>, Supplier<Throwable> {
    @Override
    public void on(Call<Object> call) {
        Script script = call.arg(0, Script.class);
        if (early) {
            script.start(name, "begins");
        } else {
            script.see(name, call.failure() != null ? call.failure() : call.result());
        }
        throwIfMeantTo();
    }

    @Override
    public Object intercept(Invocation<Object> call) throws Throwable {
        Script script = call.arg(0, Script.class);
        script.start(name, "enters");
        if (name == Spec.Conduct.ELSEWHERE && script.run.id() != Action.Run.REPEATED) {
            return Script.intercept(name, () -> library.threads.elsewhere(call::proceed));
        }
        return Script.intercept(name, call::proceed);
    }

    @Override
    public void accept(Object value) {
        library.see(name, value);
        throwIfMeantTo();
    }

    @Override
    public Throwable get() {
        return new Failure("disable " + name);
    }

    @SuppressWarnings("unchecked") // It accepts any object.
    Sink<Throwable> asErrorSink() {
        return (Sink<Throwable>) (Sink<?>) this;
    }

    private void throwIfMeantTo() {
        if (name == Spec.Conduct.THROWING) {
            throw new Failure(name);
        }
    }
}
