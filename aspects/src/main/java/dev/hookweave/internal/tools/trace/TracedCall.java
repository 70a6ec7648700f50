package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Place;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What one line of a trace says. A value is read when it is first asked for. One thread at a time uses this. */
final class TracedCall {
    private static final String LEFT_OUT = "_";

    final Declared member;

    /** Set if the call was seen at its use. */
    final @Nullable Place place;

    final int depth;
    long nanos;

    /** Who called, nearest first. It is empty unless that was asked for. */
    List<String> stack = List.of();

    private final TraceOptions options;
    private final Secrets secrets;
    private final boolean terse;
    private Call<Object> call;
    private @Nullable String arguments;
    private @Nullable String outcome;

    /** @param terse whether to show only the values that cannot be a secret's text */
    TracedCall(Call<Object> call, Declared member, int depth, Secrets secrets, boolean terse, TraceOptions options) {
        this.call = call;
        this.member = member;
        this.place = TracedMember.guarded(call).place;
        this.depth = depth;
        this.secrets = secrets;
        this.terse = terse;
        this.options = options;
    }

    void end(Call<Object> ended, long nanos) {
        this.call = ended;
        this.nanos = nanos;
    }

    boolean hasFailed() {
        return call.failure() != null;
    }

    /** Null if values are not shown. */
    @Nullable
    String arguments() {
        if (arguments == null && options.showsValues()) {
            StringJoiner all = new StringJoiner(", ");
            int index = 0;
            for (Object argument : call.args()) {
                all.add(text(argument, secrets.isParameter(index++)));
            }
            arguments = all.toString();
        }
        return arguments;
    }

    /** The failure or else the result of a call that has ended. Null if there is none to show. */
    @Nullable
    String outcome() {
        if (outcome != null) {
            return outcome;
        }
        Throwable failure = call.failure();
        if (failure != null) {
            outcome = options.showsValues() && !terse
                    ? options.format().value(failure)
                    : options.format().word(failure.getClass().getName());
        } else if (options.showsValues() && !member.descriptor.endsWith(")V")) {
            outcome = text(call.result(), secrets.isResult());
        }
        return outcome;
    }

    private String text(@Nullable Object value, boolean secret) {
        if (secret) {
            return options.format().word(Secrets.MASK);
        }
        return !terse || isNoText(value)
                ? options.format().value(value)
                : options.format().word(LEFT_OUT);
    }

    private static boolean isNoText(@Nullable Object value) {
        return value == null
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum
                || value instanceof Duration
                || value instanceof Path
                || value instanceof URI;
    }
}
