package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.Condition;
import dev.hookweave.internal.platform.OwnWork;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;

/** The user's {@code --when}. The calls that it makes are not traced, and what it throws never reaches the program. */
public final class TraceCondition {
    private static final String CLASS_NAME = "HookweaveWhen";

    private static final Pattern OUTCOME = Pattern.compile("\\bcall\\s*\\.\\s*(result|failure|elapsed)\\s*\\(");

    /** Whether it asks how the call has ended, and so must wait for that. */
    final boolean needsOutcome;

    private final Condition<Object> condition;
    private final boolean showsMessages;
    private final TraceOutput output;
    private final LongAdder failures = new LongAdder();
    private volatile boolean reported;

    /** The loader holds what the {@link #source} of the text has been compiled to. */
    @SuppressWarnings("unchecked")
    public TraceCondition(String text, ClassLoader loader, TraceOptions options, TraceOutput output)
            throws ReflectiveOperationException {
        this.needsOutcome = OUTCOME.matcher(text).find();
        this.condition = (Condition<Object>)
                loader.loadClass(CLASS_NAME).getConstructor().newInstance();
        this.showsMessages = options.values();
        this.output = output;
    }

    /** The text keeps its line numbers, and a comment in it ends with it. */
    public static String source(String text) {
        return "import java.math.*; import java.time.*; import java.util.*;"
                + " public final class " + CLASS_NAME + " implements dev.hookweave.Condition<Object> {"
                + " public boolean test(dev.hookweave.Call<Object> call) throws Throwable { return ("
                + text + "\n); } }";
    }

    boolean holds(Call<Object> call) {
        try {
            CallFilter.ignoreThisThread(true);
            return condition.test(call);
        } catch (Throwable thrown) {
            note(thrown);
            return false;
        } finally {
            CallFilter.ignoreThisThread(false);
        }
    }

    private void note(Throwable thrown) {
        try (OwnWork work = OwnWork.begin()) {
            if (thrown instanceof InterruptedException) {
                Thread.currentThread().interrupt(); // It was meant for the program.
            }
            failures.increment();
            if (!reported) {
                reported = true;
                output.warn("--when threw "
                        + (showsMessages
                                ? ValueText.of(thrown)
                                : thrown.getClass().getName())
                        + ". The trace leaves such calls out, and they run as usual.");
            }
        }
    }

    void finish() {
        long count = failures.sum();
        if (count > 1) {
            output.warn("--when threw for " + count + " calls.");
        }
    }
}
