package dev.hookweave.junit;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import dev.hookweave.Invocation;
import dev.hookweave.Selection;
import dev.hookweave.internal.hook.InAnyCallback;
import dev.hookweave.internal.hook.PerMember;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.JdkNames;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The places at which a program reads the time. A selection that is used again need not search for its callers again. */
final class ClockHooks {
    /** Their timeouts would never fire under a frozen clock, and their reports would show its jumps. */
    private static final List<String> TEST_TOOLS = List.of(
            "org.junit.",
            "junit.",
            "org.testng.",
            "org.mockito.",
            "org.awaitility.",
            "org.apache.maven.surefire.",
            "org.gradle.internal.",
            "com.intellij.junit",
            "org.eclipse.jdt.internal.junit");

    private final Selection<?> millis = Hooks.onAll(System.class).method("currentTimeMillis");
    private final Selection<?> nanos = Hooks.onAll(System.class).method("nanoTime");
    private final Selection<?> now = Hooks.onAll(Instant.class).method("now").withParameters();
    private final Selection<?> calendars = Hooks.onAll(Calendar.class).method("getInstance");
    private final List<Selection<?>> millisInJdk = List.of(
            millis.calledFrom(Hooks.onAll(Date.class).constructors().withParameters()),
            millis.calledFrom(Hooks.onAll(GregorianCalendar.class).constructors()));

    /** Every other {@code now()} of {@code java.time} asks one of these. */
    private final List<Selection<?>> systemClocks =
            List.of(readingsOf(Clock.systemUTC()), readingsOf(InstantSource.system()));

    /** Up to JDK 21 the HTTP client takes its deadlines from {@code Instant.now()}. */
    private final Selection<?> nowInTimeouts = now.calledFrom(
            Hooks.matching("within(" + JdkNames.HTTP_CLIENT + "..*)").includingJdk());

    /** Made with the first clock, as a pointcut is refused while there is no agent. Guarded by the class {@link TestClock}. */
    private static @Nullable ClockHooks places;

    private ClockHooks() {}

    /** Registers all the hooks, or none. */
    static List<Hook> register(TestTime time) {
        places = places != null ? places : new ClockHooks();
        List<Hook> hooks = new ArrayList<>();
        try {
            places.register(time, hooks);
        } catch (RuntimeException | Error e) {
            close(hooks);
            throw e;
        }
        return List.copyOf(hooks);
    }

    /** The last goes first, so that no timeout is left without its real time. */
    static void close(List<Hook> hooks) {
        for (int index = hooks.size() - 1; index >= 0; index--) {
            hooks.get(index).close();
        }
    }

    private void register(TestTime time, List<Hook> hooks) {
        Reading inMillis = new Reading(time::millis);
        Reading asInstant = new Reading(time::instant);
        hooks.add(nowInTimeouts.replace(new Reading(() -> Instant.ofEpochMilli(System.currentTimeMillis()))));
        hooks.add(millis.replace(inMillis));
        hooks.add(nanos.replace(new Reading(time::nanos)));
        hooks.add(now.replace(asInstant));
        for (Selection<?> selection : millisInJdk) {
            hooks.add(selection.replace(inMillis));
        }
        for (Selection<?> selection : systemClocks) {
            hooks.add(selection.replace(new ClockReading(time)));
        }
        hooks.add(calendars.after(new NewCalendar(time)));
    }

    private static Selection<?> readingsOf(InstantSource source) {
        return Hooks.onAll(source.getClass())
                .methods(method ->
                        method.getName().equals("instant") || method.getName().equals("millis"));
    }

    private record Reading(Supplier<Object> value) implements Interceptor<Object>, InAnyCallback, PerMember {
        @Override
        public Object intercept(Invocation<Object> call) {
            return value.get();
        }

        @Override
        public @Nullable Object actionFor(Declared member) {
            String caller = member.place == null ? "" : member.place.holder().getName();
            return TEST_TOOLS.stream().anyMatch(caller::startsWith) ? null : this;
        }

        @Override
        public String toString() {
            return "TestClock";
        }
    }

    private record ClockReading(TestTime time) implements Interceptor<Object>, InAnyCallback {
        @Override
        public Object intercept(Invocation<Object> call) {
            return call.member().getName().equals("millis") ? time.millis() : time.instant();
        }
    }

    private record NewCalendar(TestTime time) implements Callback<Object>, InAnyCallback {
        @Override
        public void on(Call<Object> call) {
            ((Calendar) Objects.requireNonNull(call.result())).setTimeInMillis(time.millis());
        }
    }
}
