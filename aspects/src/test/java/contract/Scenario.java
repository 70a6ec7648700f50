package contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** What the tests share: a log that hooks write to, and the removal of every hook that a test leaves behind. */
@Timeout(180)
abstract class Scenario {
    final List<Object> log = Collections.synchronizedList(new ArrayList<>());

    private final List<Hook> earlier = Hooks.active();

    @AfterEach
    void closeHooks() {
        hooksOfThisTest().forEach(Hook::close);
    }

    List<Hook> hooksOfThisTest() {
        return Hooks.active().stream().filter(hook -> !earlier.contains(hook)).toList();
    }

    /** A new callback that logs the text. */
    Callback<Object> note(String text) {
        return call -> log.add(text);
    }

    /** A new interceptor that logs "name(" and ")name" around the rest of the call. */
    Interceptor<Object> wrap(String name) {
        return call -> {
            log.add(name + "(");
            Object result = call.proceed();
            log.add(")" + name);
            return result;
        };
    }

    /** A new callback that logs the name of the member called. */
    Callback<Object> noteName() {
        return call -> log.add(call.member().getName());
    }

    /** A new callback that logs the receiver. */
    Callback<Object> noteSelf() {
        return call -> log.add(call.self());
    }

    /** Asserts that the code throws a {@link HookException}, and goes on to its message. */
    static AbstractStringAssert<?> assertRefusal(ThrowingCallable code) {
        return assertThatThrownBy(code).isInstanceOf(HookException.class).message();
    }

    /** The caller's place as "File.java:12", moved down by some lines. */
    static String linesBelow(int lines) {
        StackTraceElement caller = Arrays.stream(new Throwable().getStackTrace())
                .filter(frame -> frame.getClassName().endsWith("Test"))
                .findFirst()
                .orElseThrow();
        return caller.getFileName() + ":" + (caller.getLineNumber() + lines);
    }
}
