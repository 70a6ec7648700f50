package dev.hookweave.internal.hook;

import java.lang.StackWalker.StackFrame;
import java.security.ProtectionDomain;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The line that registers a hook: the nearest caller outside Hookweave's jar. Finding it takes a stack walk, so a reused
 * selection or behavior takes the same kind of callback at the same step to come from the same line.
 */
public record Origin(Step step, Class<?> callbackType, String place) {
    private static final StackWalker WALKER =
            StackWalker.getInstance(Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE), 10);
    private static final ProtectionDomain OWN = Origin.class.getProtectionDomain();

    /** The place is interned, so that the hooks of a million objects share it. */
    public static Origin ofCaller(Step step, Class<?> callbackType) {
        return new Origin(step, callbackType, WALKER.walk(new FirstCaller()).intern());
    }

    /** A disable with a reason has no callback of the user's by which to tell two lines apart. */
    public boolean fits(Step otherStep, Class<?> otherType) {
        return step == otherStep && callbackType == otherType && (step != Step.DISABLE || otherType.isHidden());
    }

    private static final class FirstCaller implements Function<Stream<StackFrame>, String> {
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
}
