package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import dev.hookweave.internal.link.Descriptors;
import dev.hookweave.internal.link.Expectation;
import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.WovenMember;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Warns when a class that is being loaded implements a hooked method in code that cannot be hooked. */
final class MissedImplementations {
    private static final int NOT_AN_IMPLEMENTATION = ACC_ABSTRACT | ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;

    private final Ledger ledger;
    private final ClassLoader loader;
    private final @Nullable ProtectionDomain domain;
    private final Outcome outcome;
    private final Hierarchy hierarchy;
    private final ClassNode type;
    private final String className;

    MissedImplementations(
            Ledger ledger, ClassLoader loader, @Nullable ProtectionDomain domain, byte[] bytes, Outcome outcome) {
        this.ledger = ledger;
        this.loader = loader;
        this.domain = domain;
        this.outcome = outcome;
        this.hierarchy = new Hierarchy(loader, bytes);
        this.type = hierarchy.subject;
        this.className = type.name.replace('/', '.');
    }

    void warn(List<Expectation> expectations) {
        for (Expectation expectation : expectations) {
            if (expectation.isOnPackage()) {
                expectation.warnIfLeftOut(className, outcome);
                continue;
            }
            String hooked = expectation.type().replace('.', '/');
            Set<String> inherited = new HashSet<>(expectation.methods());
            if (outcome.isWoven()) {
                for (WovenMember member : outcome.members()) {
                    if (inherited.remove(Descriptors.nameAndArity(member.name(), member.descriptor()))
                            && member.kind() == WovenMember.Kind.SKIPPED
                            && (member.access() & NOT_AN_IMPLEMENTATION) == 0
                            && hierarchy.isSubtype(type.name, hooked)) {
                        warn(expectation, member.name(), member.detail() + ".");
                    }
                }
            } else {
                String method = implemented(type, inherited);
                if (method != null && hierarchy.isSubtype(type.name, hooked)) {
                    warn(
                            expectation,
                            method,
                            "its class is not woven, because " + outcome.cause() + ". " + outcome.remedy(className));
                }
            }
            if (type.interfaces.contains(hooked) && !Code.isInterface(type)) {
                warnOfInherited(expectation, inherited);
            }
        }
    }

    /** A class can implement an interface with a method of a superclass that has never heard of it. */
    private void warnOfInherited(Expectation expectation, Set<String> methods) {
        for (ClassNode ancestor : methods.isEmpty() ? List.<ClassNode>of() : hierarchy.lineage(type.superName)) {
            String method = implemented(ancestor, methods);
            if (method != null && !ledger.expectsWoven(ancestor.name, loader, domain)) {
                String name = ancestor.name.replace('/', '.');
                String option =
                        Hierarchy.jdkClass(ancestor.name) == null ? "include=" + name : "inherited=" + className;
                warn(
                        expectation,
                        method,
                        "it inherits that from " + name + ", which is not woven. Add " + option
                                + " to the agent's options.");
            }
        }
    }

    /** Takes the methods that the class implements out of the set, and returns the name of one of them. */
    private static @Nullable String implemented(ClassNode type, Set<String> methods) {
        String found = null;
        for (MethodNode method : type.methods) {
            if ((method.access & NOT_AN_IMPLEMENTATION) == 0
                    && methods.remove(Descriptors.nameAndArity(method.name, method.desc))) {
                found = method.name;
            }
        }
        return found;
    }

    private void warn(Expectation expectation, String method, String why) {
        Log.missedImplementation(expectation.type(), expectation.origin(), className, method, why);
    }
}
