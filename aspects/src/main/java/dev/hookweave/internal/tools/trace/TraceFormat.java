package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.internal.platform.Internals;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** How a call is written. Its methods run on the thread that makes the call. */
public enum TraceFormat {
    /**
     * An indented tree. A call with others inside it gets a line above them as well as its own below them.
     *
     * <pre>
     * [main #1] Cart.add("tea", 2) ...
     * [main #1]   Cart.price("tea") -&gt; 3 (0.004 ms)
     * [main #1] Cart.add("tea", 2) -&gt; 6 (0.210 ms)
     * </pre>
     */
    TREE {
        @Override
        String value(@Nullable Object value) {
            String text = ValueText.of(value);
            boolean isText = value instanceof String || value instanceof StringBuilder || value instanceof StringBuffer;
            return isText ? Escapes.quoted(text) : Escapes.printable(text);
        }

        @Override
        String masked() {
            return Secrets.MASK;
        }

        @Override
        String ended(TracedCall traced, Call<Object> call, long nanos) {
            String outcome = call.failure() != null
                    ? " threw " + value(call.failure())
                    : returnsValue(call) ? " -> " + traced.result(this, call) : "";
            return heading(traced) + outcome + " (" + millis(nanos) + " ms)";
        }
    },

    /** One object for each call that has ended. */
    JSON {
        @Override
        String value(@Nullable Object value) {
            boolean bare = value == null
                    || value instanceof Boolean
                    || value instanceof Byte
                    || value instanceof Short
                    || value instanceof Integer
                    || value instanceof Long
                    || (value instanceof Float f && Float.isFinite(f))
                    || (value instanceof Double d && Double.isFinite(d));
            return bare ? String.valueOf(value) : Escapes.json(ValueText.of(value));
        }

        @Override
        String ended(TracedCall traced, Call<Object> call, long nanos) {
            Member member = call.member();
            String outcome = call.failure() != null
                    ? ", \"exception\": " + value(call.failure())
                    : returnsValue(call) ? ", \"result\": " + traced.result(this, call) : "";
            return "{\"thread\": " + value(Thread.currentThread().getName())
                    + ", \"threadId\": " + threadId()
                    + ", \"depth\": " + traced.depth
                    + ", \"class\": " + Escapes.json(member.getDeclaringClass().getName())
                    + ", \"method\": " + Escapes.json(nameOf(member))
                    + ", \"args\": [" + traced.arguments(this) + "]"
                    + outcome
                    + ", \"millis\": " + millis(nanos) + "}";
        }
    };

    private static final int DEEPEST_INDENT = 60;

    abstract String value(@Nullable Object value);

    /** What stands for a secret argument or result. */
    String masked() {
        return value(Secrets.MASK);
    }

    abstract String ended(TracedCall traced, Call<Object> call, long nanos);

    /** The tree's line above the calls that a call has made. */
    static String opening(TracedCall traced) {
        return heading(traced) + " ...";
    }

    private static String heading(TracedCall traced) {
        Thread thread = Thread.currentThread();
        Member member = traced.call.member();
        String type = member.getDeclaringClass().getName();
        String tag = "[" + (ValueText.of(thread.getName()) + " #" + threadId()).strip() + "] ";
        String indent = "  ".repeat(Math.min(traced.depth, DEEPEST_INDENT))
                + (traced.depth > DEEPEST_INDENT ? "(depth " + traced.depth + ") " : "");
        return Escapes.printable(tag + indent + type.substring(type.lastIndexOf('.') + 1) + "." + nameOf(member)) + "("
                + traced.arguments(TREE) + ")";
    }

    /** A subclass of {@code Thread} may override {@code getId()}. */
    private static long threadId() {
        return Internals.get().idOf(Thread.currentThread());
    }

    private static String nameOf(Member member) {
        return member instanceof Method ? member.getName() : "new";
    }

    private static boolean returnsValue(Call<Object> call) {
        return call.member() instanceof Method method && method.getReturnType() != void.class;
    }

    private static String millis(long nanos) {
        long micros = nanos / 1000;
        return micros / 1000 + "." + Long.toString(1000 + micros % 1000).substring(1);
    }
}
