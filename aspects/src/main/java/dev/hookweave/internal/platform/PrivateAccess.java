package dev.hookweave.internal.platform;

import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Private access to any class. The agent opens its package to {@link InternalsLoader}, and to nobody else. */
public final class PrivateAccess {
    /** The JDK gives no lookup on a class of this package, even if it is open. */
    private static final String INVOKE = "java.lang.invoke";

    private static volatile @Nullable Instrumentation opener;

    private PrivateAccess() {}

    /** Without the agent, the class's package must be open to Hookweave. */
    public static MethodHandles.Lookup in(Class<?> type) throws IllegalAccessException {
        if (!Internals.isProvided()) {
            return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
        }
        if (!type.getPackageName().equals(INVOKE)) {
            openPackageOf(type);
            return MethodHandles.privateLookupIn(type, Internals.get().ownLookup());
        }
        MethodHandles.Lookup trusted = Internals.get().trustedLookup();
        if (trusted == null) {
            throw new IllegalAccessException("this JDK gives no access to " + INVOKE);
        }
        return trusted.in(type);
    }

    /**
     * For a handle on one of the class's methods. The JDK takes any method of one name for sensitive to its caller, and
     * gives a handle on it only to the class itself and to the trusted lookup.
     */
    public static MethodHandles.Lookup toCall(Class<?> type, String method) throws IllegalAccessException {
        MethodHandles.Lookup trusted = method.equals("getContextClassLoader") && Internals.isProvided()
                ? Internals.get().trustedLookup()
                : null;
        return trusted != null ? trusted : in(type);
    }

    /** Makes a member accessible to reflection. Without the agent, its package must be open to Hookweave. */
    public static <M extends AccessibleObject & Member> void open(M member) {
        if (Internals.isProvided()) {
            openPackageOf(member.getDeclaringClass());
            Internals.get().setAccessible(member);
        } else {
            member.setAccessible(true);
        }
    }

    /** Whether the agent can give access to the class on this JDK. */
    public static boolean reaches(Class<?> type) {
        return !Internals.isProvided()
                || !type.getPackageName().equals(INVOKE)
                || Internals.get().trustedLookup() != null;
    }

    static void openWith(Instrumentation instrumentation) {
        opener = instrumentation;
    }

    private static void openPackageOf(Class<?> type) {
        Module reader = Internals.get().getClass().getModule();
        if (!type.getModule().isOpen(type.getPackageName(), reader)) {
            Map<String, Set<Module>> opens = Map.of(type.getPackageName(), Set.of(reader));
            Objects.requireNonNull(opener)
                    .redefineModule(type.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
        }
    }
}
