package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.pointcut.Pointcut;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a static initialiser, and refuses a hook that comes too late for it. Nothing here initialises a class. */
public final class Initializers {
    private Initializers() {}

    static Declared of(Subject subject, Query query) {
        String name = subject.type.getName();
        if (!Weaving.get().isAgent()) {
            throw new HookException(Refusals.needsTheAgent("staticInitializer()"));
        } else if (subject.object != null) {
            throw new HookException("Cannot hook a static initialiser on one object, because it has run before that was"
                    + " made. Use Hooks.onAll(" + subject.type.getSimpleName()
                    + ".class) before the class is first used.");
        }
        Declared initializer = Declarations.of(subject.type).initializer();
        if (initializer == null) {
            throw new HookException(name + " has no static initialiser: it has no static block, and no static field"
                    + " whose value must be computed. Hook the class that has one.");
        } else if (!query.fitsParameters(initializer)) {
            throw new HookException("A static initialiser has no parameters. Leave withParameters out.");
        }
        return initializer;
    }

    /** Throws if the members, or their callers, are a static initialiser that has run. */
    public static void requireNotRun(MemberSet members) {
        Class<?> type = classOf(members);
        if (type != null && Internals.get().isInitialised(type)) {
            throw tooLate(type, "has run already");
        }
    }

    /** The same for one that has failed, or that this thread is running, and that so keeps its old code. */
    public static void requireNotBegun(MemberSet members) {
        Class<?> type = classOf(members);
        if (type != null && Weaving.get().classFile(type) == null) {
            throw tooLate(type, "has failed already, or the class cannot be linked");
        } else if (type != null
                && StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                        .walk(frames -> frames.anyMatch(frame -> frame.getDeclaringClass() == type
                                && frame.getMethodName().equals("<clinit>")))) {
            throw tooLate(type, "is running already");
        }
    }

    /** Whether {@link #requireNotRun} would throw. */
    public static boolean hasRun(MemberSet members) {
        Class<?> type = classOf(members);
        return type != null && Internals.get().isInitialised(type);
    }

    /** Throws if a pointcut comes too late for each of the loaded classes whose initialisation it names. */
    static void requireOneToCome(List<Class<?>> named) {
        if (named.stream().allMatch(Internals.get()::isInitialised)) {
            throw tooLate(named.get(0), "has run already");
        }
    }

    /** A class without an initialiser gets one as it loads. The JVM lets no agent add one later. */
    static void warnOfThoseWithNone(Pointcut pointcut) {
        for (Class<?> type : Weaving.get().loadedClasses()) {
            Outcome outcome = Weaving.get().outcome(type);
            if (!outcome.isOrdinary() || type.isInterface() || Internals.get().isInitialised(type)) {
                continue;
            }
            JoinPointShadow shadow =
                    new JoinPointShadow(JoinPointKind.STATIC_INITIALIZATION, type, "<clinit>", "()V", null);
            if (pointcut.candidates(new LoadedOutline(type), outcome.status() == Outcome.Status.OWN) != null
                    && Declarations.of(type).initializer() == null
                    && pointcut.match(List.of(shadow), Residue.Constant.TRUE, LoadedOutline.JVM) != null) {
                Log.once("warning: staticinitialization passes over " + type.getName() + ", which has no static"
                        + " initialiser and is loaded already. Register the hook before the class is loaded.");
            }
        }
    }

    private static @Nullable Class<?> classOf(MemberSet members) {
        CallingCode calling = members.query.callers == null ? null : members.query.callers.code();
        MemberSet code = calling != null ? calling.members : members;
        return code.query.kind == Query.Kind.INITIALIZER ? code.type : null;
    }

    private static HookException tooLate(Class<?> type, String state) {
        return new HookException("Cannot hook the static initialiser of " + type.getName() + ": it " + state
                + ", and the JVM initialises a class only once. Register the hook before the class is first used, or"
                + " load the class again in a new class loader.");
    }
}
