package dev.hookweave.internal.dispatch;

import java.lang.StackWalker.StackFrame;
import java.security.ProtectionDomain;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the line that registers a hook: the nearest caller outside Hookweave's jar. */
final class Origin implements Function<Stream<StackFrame>, String> {
    private static final StackWalker WALKER =
            StackWalker.getInstance(Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE), 10);
    private static final ProtectionDomain OWN = Origin.class.getProtectionDomain();

    private Origin() {}

    /** Interned, so that the hooks of a million objects share it. */
    static String ofCaller() {
        return WALKER.walk(new Origin()).intern();
    }

    @Override
    public String apply(Stream<StackFrame> frames) {
        for (Iterator<StackFrame> each = frames.iterator(); each.hasNext(); ) {
            StackFrame frame = each.next();
            if (frame.getDeclaringClass().getProtectionDomain() != OWN) {
                return frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                        + frame.getLineNumber() + ")";
            }
        }
        return "an unknown place";
    }
}
