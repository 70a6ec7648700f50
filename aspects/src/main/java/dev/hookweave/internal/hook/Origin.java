package dev.hookweave.internal.hook;

import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Weaving;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The line that registers a hook: the nearest caller outside Hookweave. Finding it takes a stack trace, so a reused
 * selection or behavior takes the same kind of callback at the same step to come from the same line.
 */
public record Origin(Step step, Class<?> callbackType, String place) {
    private static final String API = "dev.hookweave.";

    /** The place is interned, so that the hooks of a million objects share it. */
    public static Origin ofCaller(Step step, Class<?> callbackType) {
        StackTraceElement frame = StackWalker.getInstance().walk(new FirstCaller());
        if (frame != null && frame.getLineNumber() < 0) {
            // A StackWalker knows no line in a method that was running when its class was retransformed.
            frame = firstInWholeTrace();
        }
        String place = frame == null
                ? "an unknown place"
                : frame.getClassName() + "." + asWritten(frame.getMethodName()) + "(" + fileOf(frame) + ":"
                        + frame.getLineNumber() + ")";
        return new Origin(step, callbackType, place.intern());
    }

    /** A disable with a reason has no callback of the user's by which to tell two lines apart. */
    public boolean fits(Step otherStep, Class<?> otherType) {
        return step == otherStep && callbackType == otherType && (step != Step.DISABLE || otherType.isHidden());
    }

    private static String asWritten(String method) {
        int suffix = method.indexOf(Names.AROUND_BODY);
        return suffix > 0 ? method.substring(0, suffix) : method;
    }

    /** The JVM names no file for a method that was running when its class was retransformed. */
    private static @Nullable String fileOf(StackTraceElement frame) {
        if (frame.getFileName() != null) {
            return frame.getFileName();
        }
        for (Class<?> type : Weaving.get().loadedClasses()) {
            if (type.getName().equals(frame.getClassName())) {
                String file = Weaving.get().findings(type).sourceFile;
                if (file != null) {
                    return file;
                }
            }
        }
        return null;
    }

    private static @Nullable StackTraceElement firstInWholeTrace() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (!isOwn(frame.getClassName())) {
                return frame;
            }
        }
        return null;
    }

    private static boolean isOwn(String className) {
        return className.startsWith(API)
                && (className.lastIndexOf('.') < API.length()
                        || className.startsWith("internal.", API.length())
                        || className.equals(API + "junit.Recorder"));
    }

    /** Reads only the top of the stack, however deep that is. */
    private static final class FirstCaller implements Function<Stream<StackFrame>, @Nullable StackTraceElement> {
        @Override
        public @Nullable StackTraceElement apply(Stream<StackFrame> frames) {
            for (Iterator<StackFrame> each = frames.iterator(); each.hasNext(); ) {
                StackFrame frame = each.next();
                if (!isOwn(frame.getClassName())) {
                    return frame.toStackTraceElement();
                }
            }
            return null;
        }
    }
}
