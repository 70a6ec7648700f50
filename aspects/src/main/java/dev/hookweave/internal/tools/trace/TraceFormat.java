package dev.hookweave.internal.tools.trace;

import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.platform.Internals;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a call is written. Its methods run on the thread that makes the call. */
public enum TraceFormat {
    /**
     * An indented tree.
     *
     * <pre>
     * [main #1] Cart.add("tea", 2) -&gt; 6 (0.210 ms)
     * [main #1]   Cart.price("tea") -&gt; 3 (0.007 ms in 2 calls, longest 0.004 ms) at Cart.java:12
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
        String word(String text) {
            return Escapes.printable(text);
        }

        @Override
        String ended(TracedCall traced, @Nullable Branch branch) {
            StringBuilder line = new StringBuilder(heading(traced));
            if (traced.outcome() != null) {
                line.append(traced.hasFailed() ? " threw " : " -> ").append(traced.outcome());
            }
            line.append(" (");
            if (branch != null && branch.calls > 1) {
                line.append(millis(branch.nanos) + " ms in " + branch.calls + " calls, ")
                        .append(branch.failures > 0 ? branch.failures + " failed, " : "")
                        .append("longest ");
            }
            line.append(millis(traced.nanos)).append(" ms)");
            if (traced.place != null) {
                line.append(" at ").append(word(TracedMember.line(traced.place)));
            }
            if (branch != null && branch.incomplete) {
                line.append(" [not all followed]");
            }
            for (String frame : traced.stack) {
                line.append(System.lineSeparator()).append(margin(traced) + "    from " + word(frame));
            }
            return line.toString();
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
        String word(String text) {
            return Escapes.json(text);
        }

        @Override
        String ended(TracedCall traced, @Nullable Branch branch) {
            StringBuilder line = new StringBuilder("{\"thread\": "
                    + value(Thread.currentThread().getName())
                    + ", \"threadId\": " + threadId()
                    + ", \"depth\": " + traced.depth
                    + ", " + TracedMember.json(traced.member));
            if (traced.place != null) {
                line.append(", \"at\": ").append(word(traced.place.toString()));
            }
            if (traced.arguments() != null) {
                line.append(", \"args\": [").append(traced.arguments()).append(']');
            }
            if (traced.outcome() != null) {
                line.append(traced.hasFailed() ? ", \"exception\": " : ", \"result\": ")
                        .append(traced.outcome());
            }
            line.append(", \"millis\": ").append(millis(branch != null ? branch.nanos : traced.nanos));
            if (branch != null) {
                line.append(", \"calls\": " + branch.calls + ", \"failures\": " + branch.failures)
                        .append(", \"longestMillis\": " + millis(traced.nanos))
                        .append(branch.incomplete ? ", \"incomplete\": true" : "");
            }
            if (!traced.stack.isEmpty()) {
                line.append(", \"stack\": ").append(array(traced.stack));
            }
            return line.append('}').toString();
        }
    };

    private static final int DEEPEST_INDENT = 60;

    abstract String value(@Nullable Object value);

    /** Text that is no value of the program's, such as a class's name or what stands for a secret. */
    abstract String word(String text);

    /** Under {@code --depth} the call is the longest of a branch. */
    abstract String ended(TracedCall traced, @Nullable Branch branch);

    /** The tree's line above the calls that a running call has made. */
    static String opening(TracedCall traced) {
        return heading(traced) + " ...";
    }

    static String array(List<String> texts) {
        return texts.stream().map(Escapes::json).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String heading(TracedCall traced) {
        String arguments = traced.arguments();
        if (arguments == null) {
            return margin(traced) + TracedMember.signature(traced.member);
        }
        String name = margin(traced) + TracedMember.shortName(traced.member);
        if (traced.member.isField()) {
            return traced.member.kind == Kind.FIELD_READ ? name : name + " = " + arguments;
        }
        return name + "(" + arguments + ")";
    }

    private static String margin(TracedCall traced) {
        String thread = ValueText.of(Thread.currentThread().getName()) + " #" + threadId();
        return "[" + Escapes.printable(thread.strip()) + "] " + "  ".repeat(Math.min(traced.depth, DEEPEST_INDENT))
                + (traced.depth > DEEPEST_INDENT ? "(depth " + traced.depth + ") " : "");
    }

    /** A subclass of {@code Thread} may override {@code getId()}. */
    private static long threadId() {
        return Internals.get().idOf(Thread.currentThread());
    }

    private static String millis(long nanos) {
        long micros = nanos / 1000;
        return micros / 1000 + "." + Long.toString(1000 + micros % 1000).substring(1);
    }
}
