package dev.hookweave.internal.hook;

import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Weaving;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the line that registers a hook: the nearest caller outside Hookweave. That takes a walk of the stack, which costs
 * more than all the rest of a registration. So once many hooks of one kind have come from one line in a row, most of the
 * next are taken to come from there too. An instance is such a run.
 */
public final class Origin {
    private static final String API = "dev.hookweave.";
    private static final List<String> KIT =
            List.of(API + "junit.Recorder", API + "junit.Gate", API + "junit.TestClock", API + "junit.ClockHooks");
    private static final int FIRST_TRUSTED_RUN = 64;
    private static final int CHECK_EVERY = 1_024;
    private static final int MOST_KINDS = 1_000;

    private static final ClassValue<Map<Integer, Origin>> BY_CALLBACK_TYPE = new ClassValue<>() {
        @Override
        protected Map<Integer, Origin> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>(2);
        }
    };

    // Threads race on these, which at worst makes a run end sooner or later.
    private volatile @Nullable String place;
    private long run;
    private long trustedRun = FIRST_TRUSTED_RUN;

    private Origin() {}

    /** Hooks are of one kind if they have the same step, class of target, query and class of callback. */
    public static String ofCaller(Step step, Class<?> target, Query query, Class<?> callbackType) {
        Map<Integer, Origin> kinds = BY_CALLBACK_TYPE.get(callbackType);
        Integer kind = (target.hashCode() * 31 + query.toString().hashCode()) * 31 + step.hashCode();
        Origin origin = kinds.get(kind);
        if (origin == null) {
            if (kinds.size() >= MOST_KINDS) {
                kinds.clear();
            }
            origin = new Origin();
            kinds.put(kind, origin);
        }
        return origin.next();
    }

    private String next() {
        String last = place;
        if (last != null && ++run >= trustedRun && run % CHECK_EVERY != 0) {
            return last;
        }
        String found = ofCaller();
        if (last != null && !found.equals(last)) {
            // Lines that take turns soon need a run that none of them reaches.
            trustedRun = Math.min(trustedRun * 2, Integer.MAX_VALUE);
            run = 0;
        }
        place = found;
        return found;
    }

    /** The place is interned, so that the hooks of a million objects share it. */
    private static String ofCaller() {
        StackTraceElement frame = StackWalker.getInstance().walk(new FirstCaller());
        if (frame != null && frame.getLineNumber() < 0) {
            // A StackWalker knows no line in a method that was running when its class was retransformed.
            frame = firstInWholeTrace();
        }
        String place = frame == null
                ? "an unknown place"
                : frame.getClassName() + "." + asWritten(frame.getMethodName()) + "(" + fileOf(frame) + ":"
                        + frame.getLineNumber() + ")";
        return place.intern();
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
                String file = Weaving.get().weaveInfo(type).sourceFile;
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
                        || KIT.contains(className));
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
