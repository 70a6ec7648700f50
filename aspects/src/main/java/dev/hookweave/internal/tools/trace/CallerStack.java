package dev.hookweave.internal.tools.trace;

import dev.hookweave.Call;
import dev.hookweave.internal.platform.OwnWork;
import java.util.ArrayList;
import java.util.List;

/** Who has made the call whose hook is running on this thread. */
final class CallerStack {
    private static final int MOST_FRAMES = 100;

    private CallerStack() {}

    /** Nearest first, and without Hookweave's own frames. */
    static List<String> of(Call<Object> call) {
        // A use's hook runs in the caller. Any other runs in the method itself, which its line names already.
        boolean inCaller = TracedMember.guarded(call).place != null;
        List<String> callers = new ArrayList<>();
        int more = 0;
        // A StackWalker knows no line in a method that was running when its class was retransformed.
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getClassName().startsWith("dev.hookweave.internal.")) {
                continue;
            }
            if (inCaller && callers.size() < MOST_FRAMES) {
                callers.add(text(frame));
            } else if (inCaller) {
                more++;
            }
            inCaller = true;
        }
        if (more > 0) {
            callers.add("... " + more + " more");
        }
        return callers;
    }

    /** Of a call that will end on another stack. It throws nothing, as the program would get that. */
    static List<String> ofSuspending(Call<Object> call) {
        try (OwnWork work = OwnWork.begin()) {
            return of(call);
        } catch (VirtualMachineError full) {
            return List.of();
        }
    }

    /** Without the loader and the module that {@code toString} puts first. */
    private static String text(StackTraceElement frame) {
        return new StackTraceElement(
                        frame.getClassName(), frame.getMethodName(), frame.getFileName(), frame.getLineNumber())
                .toString();
    }
}
