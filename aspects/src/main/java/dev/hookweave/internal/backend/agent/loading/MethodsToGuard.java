package dev.hookweave.internal.backend.agent.loading;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.bytecode.ClassScan.DeclaredMethod;
import dev.hookweave.internal.backend.agent.scope.Scope;
import dev.hookweave.internal.member.JdkLimits;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.spi.Descriptors;
import dev.hookweave.internal.spi.Interest;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Outcome;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides from its bytes which methods of a loading class the standing hooks might reach. In doubt a method gets a
 * guard: its first call settles the matter exactly.
 */
public final class MethodsToGuard {
    private final LoadingClass type;
    private final Outcome outcome;
    private final Set<String> keys = new HashSet<>();
    private boolean inherits;

    public MethodsToGuard(@Nullable ClassLoader loader, String internalName, byte[] bytes, Outcome outcome) {
        this.type = new LoadingClass(loader, internalName, bytes);
        this.outcome = outcome;
    }

    public Set<String> keys() {
        for (Interest interest : Interests.ofPointcuts()) {
            inherits |= interest.awaits(type);
        }
        if (outcome.status() == Outcome.Status.PROXY) {
            return keys;
        }
        for (Interest interest : Interests.ofPointcuts()) {
            addDeclared(interest, false);
        }
        keys.addAll(uses());
        if (Interests.anyOnTypes()) {
            Set<String> known = type.knownSupertypes();
            for (String hooked : type.supertypes() != null ? known : Interests.types()) {
                for (Interest interest : Interests.on(hooked)) {
                    addDeclared(interest, known.contains(hooked));
                    checkInherited(interest, hooked, known.contains(hooked));
                }
            }
        }
        return keys;
    }

    /** Of the keys, those of the patterns for uses. */
    public Set<String> uses() {
        Set<String> patterns = new HashSet<>();
        for (Interest interest : Interests.ofPointcuts()) {
            patterns.addAll(interest.usesIn(type, outcome));
        }
        return patterns;
    }

    /** After {@link #keys}: whether a hook may need guards in other classes, for a method that the class inherits from an unrelated type or for the calls of a native one; or waits for the class itself. */
    public boolean inherits() {
        return inherits;
    }

    private void addDeclared(Interest interest, boolean certain) {
        Predicate<String> wanted = interest.methodsIn(type, outcome);
        if (wanted == null) {
            return;
        }
        if (outcome.isOrdinary() && interest.mayMatchGenerated(type, "<clinit>")) {
            keys.add(Names.INITIALIZER); // The class gets one if it has none.
        }
        for (DeclaredMethod method : type.hierarchy().scan.methods()) {
            if (method.name().startsWith(JoinPointKind.LAMBDA)
                    && outcome.isOrdinary()
                    && interest.mayMatchGenerated(type, method.name())) {
                keys.add(method.name() + method.descriptor());
            }
            boolean awaitedInitializer = method.name().equals("<clinit>") && interest.awaits(type);
            if (!(hasOwnBody(method) || awaitedInitializer) || !wanted.test(method.name()) || isFoundation(method)) {
                continue;
            }
            boolean isNative = (method.access() & ACC_NATIVE) != 0;
            if (outcome.canBeWoven() && !isNative) {
                keys.add(method.name() + method.descriptor());
            } else if (isNative) {
                inherits = true;
            } else if (certain && outcome.status() != Outcome.Status.JDK && implementsFor(interest, method)) {
                interest.missed(
                        type.name(),
                        method.name(),
                        "its class is not woven, because " + outcome.cause() + ". " + outcome.remedy());
            }
        }
    }

    private boolean isFoundation(DeclaredMethod method) {
        return outcome.status() == Outcome.Status.JDK
                && JdkLimits.isFoundation(type.name() + "." + method.name(), method.access());
    }

    /** A class can implement an interface with a method of a supertype that has never heard of it. */
    private void checkInherited(Interest interest, String hooked, boolean certain) {
        if (outcome.status() == Outcome.Status.JDK
                || type.hierarchy().scan.parents().size() < (certain ? 2 : 1)) {
            return;
        }
        Set<String> overridden = new HashSet<>();
        note(type.hierarchy().scan, interest, overridden);
        for (String ancestor : type.knownSupertypes()) {
            String internalName = ancestor.replace('.', '/');
            if (ancestor.equals("java.lang.Object")
                    || type.hierarchy().isSubtype(internalName, hooked.replace('.', '/'))) {
                continue;
            }
            ClassScan file = type.hierarchy().scanOf(internalName);
            String inherited = file == null ? "" : note(file, interest, overridden);
            if (inherited == null) {
                continue;
            }
            if (Scope.jdkClass(internalName) == null
                    || interest.methodsIn(type, Outcome.of(Outcome.Status.JDK, "")) != null) {
                noteInherited(certain);
            } else if (certain && file != null && !file.isInterface()) {
                interest.missed(
                        type.name(),
                        inherited,
                        "it inherits that from the JDK class " + ancestor + ". Add includingJdk() to the selection, or"
                                + " inherited=" + type.name() + " to the agent's options.");
            }
        }
    }

    /** Adds the wanted methods that a class implements to the set, and returns the name of one that was not in it. */
    private static @Nullable String note(ClassScan file, Interest interest, Set<String> overridden) {
        String found = null;
        for (DeclaredMethod method : file.methods()) {
            if (implementsFor(interest, method) && overridden.add(method.name() + method.descriptor())) {
                found = method.name();
            }
        }
        return found;
    }

    /** The weaver passes over what the compiler generated. Of that, only an override by {@code inherited=} counts. */
    private static boolean hasOwnBody(DeclaredMethod method) {
        boolean generated = (method.access() & ACC_SYNTHETIC) != 0
                && ((method.access() & (ACC_BRIDGE | ACC_STATIC)) != 0
                        || (method.access() & (ACC_PUBLIC | ACC_PROTECTED)) == 0);
        return (method.access() & ACC_ABSTRACT) == 0
                && !generated
                && !method.name().equals("<clinit>");
    }

    private static boolean implementsFor(Interest interest, DeclaredMethod method) {
        return hasOwnBody(method)
                && (method.access() & (ACC_PRIVATE | ACC_STATIC)) == 0
                && interest.isImplementedBy(Descriptors.nameAndArity(method.name(), method.descriptor()));
    }

    /**
     * The ancestor is woven once the class is defined. Not every definition can wait for that, so the constructors get a
     * guard, whose linking does.
     */
    private void noteInherited(boolean certain) {
        inherits = true;
        if (certain && outcome.canBeWoven()) {
            for (DeclaredMethod method : type.hierarchy().scan.methods()) {
                if (method.name().equals("<init>") && hasOwnBody(method)) {
                    keys.add(method.name() + method.descriptor());
                }
            }
        }
    }
}
