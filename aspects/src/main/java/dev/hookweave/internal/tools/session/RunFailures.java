package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What has been thrown out of a script's code. A callback may fail on every call, so each kind shows only once. */
final class RunFailures {
    private static final int MOST_KINDS = 20;

    /** What is passing through this thread's callbacks from the program, or from a callback further in. */
    private static final ThreadLocal<@Nullable WeakReference<Throwable>> EXCUSED = new ThreadLocal<>();

    private final String file;
    private final String framePrefix;
    private final Echo err;
    private final Set<String> kinds = ConcurrentHashMap.newKeySet();
    private final AtomicLong count = new AtomicLong();

    private volatile String first = "";
    private volatile boolean closed;

    RunFailures(String file, String loaderName, Echo err) {
        this.file = file;
        this.framePrefix = loaderName + "//";
        this.err = err;
    }

    /** The culprit goes before the file's name. This throws nothing, as the failure itself must reach the program. */
    void report(String culprit, Throwable failure) {
        try (OwnWork work = OwnWork.begin()) {
            WeakReference<Throwable> passing = EXCUSED.get();
            EXCUSED.remove();
            if (closed || (passing != null && passing.refersTo(failure))) {
                return;
            }
            if (count.incrementAndGet() == 1) {
                first = Log.describe(failure);
            }
            if (kinds.size() < MOST_KINDS && kinds.add(kindOf(failure))) {
                err.tell(lines("[hookweave] " + culprit + file + " failed: ", failure));
            }
        } catch (VirtualMachineError noRoomToReport) {
            // The program hears of it.
        }
    }

    void excuse(Throwable failure) {
        try (OwnWork work = OwnWork.begin()) {
            EXCUSED.set(new WeakReference<>(failure));
        } catch (VirtualMachineError noRoomToNote) {
            // At worst, the callback is blamed.
        }
    }

    /** What the end of the run makes its code throw is no fault of that code. */
    void close() {
        closed = true;
    }

    long count() {
        return count.get();
    }

    /** For a count above zero. */
    String summary() {
        return file + " has failed " + (count() == 1 ? "once, with " : count() + " times, first with ") + first;
    }

    private static String kindOf(Throwable failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        return failure.getClass().getName() + (frames.length == 0 ? "" : frames[0]);
    }

    /** The stack trace, without the frames beneath the script's. The exception stays as it is, for the program. */
    private List<String> lines(String heading, Throwable failure) {
        StringWriter text = new StringWriter();
        try {
            failure.printStackTrace(new PrintWriter(text));
        } catch (RuntimeException fromItsMessage) {
            text.append(failure.getClass().getName());
        }
        List<String> lines = new ArrayList<>();
        int afterScript = -1;
        for (String line : (heading + text + "\n").lines().toList()) {
            boolean isFrame = line.startsWith("\tat ");
            if (!isFrame && afterScript >= 0) {
                lines.subList(afterScript, lines.size()).clear();
                afterScript = -1;
            }
            if (!line.isEmpty()) {
                lines.add(line.replace(framePrefix, ""));
            }
            afterScript = isFrame && line.contains(framePrefix) ? lines.size() : afterScript;
        }
        return lines;
    }
}
