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
import dev.hookweave.internal.hook.Recurring;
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

    /** One selection, so that a class which reads both is woven once. */
    private final Selection<?> millisAndNanos = methods(System.class, "currentTimeMillis", "nanoTime");

    private final Selection<?> now = Hooks.onAll(Instant.class).method("now").withParameters();
    private final Selection<?> calendars = Hooks.onAll(Calendar.class).method("getInstance");
    private final List<Selection<?>> millisInJdk = List.of(
            millis.calledFrom(Hooks.onAll(Date.class).constructors().withParameters()),
            millis.calledFrom(Hooks.onAll(GregorianCalendar.class).constructors()));

    /** Every other {@code now()} of {@code java.time} asks one of these. */
    private final List<Selection<?>> systemClocks = List.of(
            methods(Clock.systemUTC().getClass(), "instant", "millis"),
            methods(InstantSource.system().getClass(), "instant", "millis"));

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
        Readings readings = new Readings(time);
        hooks.add(nowInTimeouts.replace(new RealInstant()));
        hooks.add(millisAndNanos.replace(readings));
        hooks.add(now.replace(readings));
        for (Selection<?> selection : millisInJdk) {
            hooks.add(selection.replace(readings));
        }
        for (Selection<?> selection : systemClocks) {
            hooks.add(selection.replace(readings));
        }
        hooks.add(calendars.after(new NewCalendar(time)));
    }

    private static Selection<?> methods(Class<?> type, String... names) {
        return Hooks.onAll(type).methods(method -> List.of(names).contains(method.getName()));
    }

    private interface ClockAction extends InAnyCallback, Recurring {}

    /** Gives each method the reading that its name stands for. */
    private record Readings(TestTime time) implements Interceptor<Object>, ClockAction, PerMember {
        @Override
        public Object intercept(Invocation<Object> call) {
            return switch (call.member().getName()) {
                case "nanoTime" -> time.nanos();
                case "currentTimeMillis", "millis" -> time.millis();
                default -> time.instant();
            };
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

    private record RealInstant() implements Interceptor<Object>, ClockAction {
        @Override
        public Object intercept(Invocation<Object> call) {
            return Instant.ofEpochMilli(System.currentTimeMillis());
        }
    }

    private record NewCalendar(TestTime time) implements Callback<Object>, ClockAction {
        @Override
        public void on(Call<Object> call) {
            ((Calendar) Objects.requireNonNull(call.result())).setTimeInMillis(time.millis());
        }
    }
}
