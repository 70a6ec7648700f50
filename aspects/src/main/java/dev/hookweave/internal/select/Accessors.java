package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.Weaving;
import java.lang.StackWalker.StackFrame;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The methods into which a compiler moves a use: {@code access$000} for a member that another class may not name, and
 * Kotlin's {@code add$default} for a call that leaves out an argument. The use counts as one of the method that calls
 * the accessor. Many methods share an accessor, so its guard finds that method on the stack.
 */
public final class Accessors {
    private static final String PREFIX = "access$";
    private static final String SUFFIX = "$default";

    private Accessors() {}

    /** Whether a method of the first name may be an accessor for a member of the second. It loads no class. */
    static boolean mayLeadTo(String method, String member) {
        return method.startsWith(PREFIX) || (method.startsWith(member) && method.endsWith(SUFFIX));
    }

    static boolean hold(Place place) {
        Declared method = place.caller();
        return method != null
                && method.isCompilerGenerated()
                && mayLeadTo(method.name, place.use().name());
    }

    /** Whether it matters which object runs a calling method that may use an accessor, which the stack does not tell. */
    public static boolean hideTheCaller(Subject caller, Class<?> callee) {
        if (!Weaving.isInstalled() || !Weaving.get().isAgent()) {
            return false;
        }
        Set<Class<?>> shared = Declarations.supertypes(caller.type);
        if (caller.object == null) {
            shared.remove(caller.type);
        }
        try (OwnWork work = OwnWork.begin()) {
            for (Class<?> type : shared) {
                for (Class<?> holder : holdersCalledBy(type)) {
                    if (holder.isAssignableFrom(callee) || callee.isAssignableFrom(holder)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    /** The classes whose accessors a class calls. This loads them, and does not initialise them. */
    static Set<Class<?>> holdersCalledBy(Class<?> caller) {
        Set<Class<?>> holders = new HashSet<>();
        if (!Weaving.get().outcome(caller).isOrdinary()) {
            return holders;
        }
        for (MemberReference member : Weaving.get().references(caller)) {
            try {
                if (!member.isField() && mayLeadTo(member.name(), "")) {
                    holders.add(Class.forName(member.owner().replace('/', '.'), false, caller.getClassLoader()));
                }
            } catch (ClassNotFoundException | LinkageError absent) {
                // The call will fail, so there is no use behind it.
            }
        }
        return holders;
    }

    /** The calls in a class of the accessor that holds a use. This reads the class's file. */
    static Iterable<Use> callsIn(Class<?> caller, Place place) {
        String owner = place.holder().getName().replace('.', '/');
        UsePattern calls = new UsePattern(Use.Kind.CALL, owner, place.use().callerName(), UsePattern.ANY, false);
        return holdersCalledBy(caller).contains(place.holder())
                ? Weaving.get().uses(caller, Set.of(calls.key()))
                : Set.of();
    }

    /** The frame from which this thread has last entered the accessor that holds a use. */
    static @Nullable StackFrame callerOf(Place place) {
        String accessor = place.use().callerName();
        try (OwnWork work = OwnWork.begin()) {
            return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                    .walk(frames -> frames.dropWhile(frame -> frame.getDeclaringClass() != place.holder()
                                    || !frame.getMethodName().equals(accessor))
                            .skip(1)
                            .findFirst()
                            .orElse(null));
        }
    }
}
