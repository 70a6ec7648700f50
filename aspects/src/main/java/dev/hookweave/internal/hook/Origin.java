package dev.hookweave.internal.hook;

/**
 * The line that registers a hook: the nearest caller outside Hookweave. Finding it takes a stack trace, so a reused
 * selection or behavior takes the same kind of callback at the same step to come from the same line.
 */
public record Origin(Step step, Class<?> callbackType, String place) {
    private static final String API = "dev.hookweave.";

    /** The place is interned, so that the hooks of a million objects share it. */
    public static Origin ofCaller(Step step, Class<?> callbackType) {
        // A StackWalker knows no line in a method that was running when its class was retransformed.
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (!isOwn(frame.getClassName())) {
                String place = frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                        + frame.getLineNumber() + ")";
                return new Origin(step, callbackType, place.intern());
            }
        }
        return new Origin(step, callbackType, "an unknown place");
    }

    /** A disable with a reason has no callback of the user's by which to tell two lines apart. */
    public boolean fits(Step otherStep, Class<?> otherType) {
        return step == otherStep && callbackType == otherType && (step != Step.DISABLE || otherType.isHidden());
    }

    private static boolean isOwn(String className) {
        return className.startsWith(API)
                && (className.lastIndexOf('.') < API.length()
                        || className.startsWith("internal.", API.length())
                        || className.equals(API + "junit.Recorder"));
    }
}
