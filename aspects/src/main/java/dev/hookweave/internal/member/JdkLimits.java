package dev.hookweave.internal.member;

import dev.hookweave.internal.platform.PrivateAccess;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods of the JDK in which a hook would not fire reliably, would change a result, or would crash the JVM. */
public final class JdkLimits {
    /** The JDK's own way to agents, threads, reflection and method handles. A name covers all that begin with it. */
    private static final List<String> MACHINERY = List.of(
            "jdk.internal.misc.",
            "jdk.internal.reflect.",
            "jdk.internal.vm.",
            "sun.instrument.",
            "sun.invoke.",
            "java.util.concurrent.atomic.AtomicIntegerFieldUpdater$");

    /** Of these only the public members can be hooked. Which others lie under a hooked call changes with each JDK. */
    private static final List<String> FOUNDATIONS = List.of(
            "java.lang.Thread.",
            "java.lang.Thread$",
            "java.lang.ThreadLocal",
            "java.lang.BaseVirtualThread",
            "java.lang.VirtualThread",
            "java.lang.ref.",
            "java.lang.invoke.");

    /** The public members that a hooked call runs before it can switch the hooks on JDK methods off. */
    private static final Set<String> UNDER_EACH_CALL = Set.of(
            "java.lang.Thread.threadId",
            "java.lang.Thread.isAlive",
            "java.lang.ThreadLocal.get",
            "java.lang.ThreadLocal.set",
            "java.lang.ref.Reference.refersTo",
            "java.lang.ref.WeakReference.<init>",
            "java.lang.invoke.MethodHandle.type",
            "java.lang.invoke.MutableCallSite.getTarget",
            "java.lang.Number.<init>",
            "java.lang.Character.<init>",
            "java.lang.Short.<init>",
            "java.lang.Integer.<init>",
            "java.lang.Long.<init>",
            "java.lang.Float.<init>",
            "java.lang.Double.<init>");

    /** These read the frames above them, although they are not marked as sensitive to their caller. */
    private static final Set<String> STACK_READERS = Set.of(
            "java.lang.Throwable.fillInStackTrace",
            "java.lang.NullPointerException.fillInStackTrace",
            "java.lang.Thread.getStackTrace",
            "java.io.ObjectInputStream.readObject",
            "java.io.ObjectInputStream.readUnshared",
            "java.io.ObjectInputStream.defaultReadObject",
            "java.io.ObjectInputStream.readFields",
            "java.io.ObjectInputStream.resolveClass",
            "java.io.ObjectInputStream.resolveProxyClass");

    private JdkLimits() {}

    /**
     * The annotation is enough to tell an intrinsic. HotSpot compares it with its own table as it loads a class, and
     * replaces no method that lacks it. The calls that it fuses into one concatenation, and those that box, have it too.
     */
    static @Nullable String toHooking(Declared member) {
        String name = nameOf(member);
        if (isAnnotated(member, "IntrinsicCandidate")) {
            return "it is an intrinsic, which compiled code replaces, so a hook would stop firing once it is hot";
        } else if (name.equals("java.lang.Object.finalize") || name.equals("java.lang.Enum.finalize")) {
            return "the JVM treats objects differently if this method is not empty";
        } else if (name.equals("java.lang.Thread.<init>")) {
            return "the JVM also runs it on a thread that is only half made";
        }
        return isFoundation(name, member.access) ? "Hookweave itself stands on it to run a hook" : null;
    }

    /** Whether even an idle guard would be unsafe in a member, which is given by its class and its name. */
    public static boolean isFoundation(String name, int access) {
        return UNDER_EACH_CALL.contains(name)
                || beginsWithAny(name, MACHINERY)
                || (!Modifier.isPublic(access) && beginsWithAny(name, FOUNDATIONS));
    }

    static @Nullable String toWrapping(Declared member) {
        if (isAnnotated(member, "CallerSensitive") || STACK_READERS.contains(nameOf(member))) {
            return "it looks at its caller, which proceed() would change";
        }
        return PrivateAccess.reaches(member.owner) ? null : "this JDK gives proceed() no way to its body";
    }

    /** Whether other code can call a method in which no guard could stand. */
    static boolean isHookedAtItsCalls(Declared member) {
        return member.isExported()
                && member.owner.getModule().isExported(member.owner.getPackageName())
                && (Modifier.isNative(member.access)
                        || UNDER_EACH_CALL.contains(nameOf(member))
                        || isAnnotated(member, "IntrinsicCandidate"));
    }

    /** As JVMS 2.9.3 defines it. */
    static boolean isSignaturePolymorphic(Declared member) {
        return Modifier.isNative(member.access)
                && member.owner.getPackageName().equals("java.lang.invoke")
                && member.descriptor.startsWith("([Ljava/lang/Object;)");
    }

    private static String nameOf(Declared member) {
        return member.owner.getName() + "." + member.name;
    }

    private static boolean beginsWithAny(String name, List<String> prefixes) {
        for (String prefix : prefixes) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAnnotated(Declared member, String simpleName) {
        if (member.reflected() instanceof Executable reflected) {
            for (Annotation annotation : reflected.getDeclaredAnnotations()) {
                if (annotation.annotationType().getSimpleName().equals(simpleName)) {
                    return true;
                }
            }
        }
        return false;
    }
}
