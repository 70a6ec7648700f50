package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.link.WovenMember;
import dev.hookweave.internal.link.WovenMember.Kind;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Decides what can be done with each method of one class. */
final class Triage {
    private final ClassNode type;
    private final Map<String, String> tooLarge;
    private final Set<String> names = new HashSet<>();

    /** The map gives, by name and descriptor, why a method has no room for a prologue. */
    Triage(ClassNode type, Map<String, String> tooLarge) {
        this.type = type;
        this.tooLarge = tooLarge;
        for (MethodNode method : type.methods) {
            names.add(method.name);
        }
    }

    WovenMember classify(MethodNode method) {
        if (method.name.equals("<clinit>")) {
            return member(method, Kind.SKIPPED, "it is the static initialiser");
        }
        if ((method.access & ACC_ABSTRACT) != 0) {
            return member(method, Kind.ABSTRACT, "");
        }
        if ((method.access & ACC_NATIVE) != 0) {
            return member(method, Kind.SKIPPED, "it is a native method, which has no bytecode to weave");
        }
        if ((method.access & ACC_SYNTHETIC) != 0) {
            return (method.access & ACC_BRIDGE) != 0
                    ? member(method, Kind.BRIDGE, bridgeTarget(method))
                    : member(method, Kind.SKIPPED, "the compiler generated it");
        }
        String obstacle = tooLarge.get(method.name + method.desc);
        if (obstacle != null) {
            return member(method, Kind.SKIPPED, obstacle);
        }
        if (names.contains(Names.body(method.name)) || names.contains(Names.wrapper(method.name))) {
            return member(method, Kind.SKIPPED, "its class already uses a name that weaving it needs");
        }
        if (!method.name.equals("<init>")) {
            return member(method, Kind.WRAPPED, "");
        }
        obstacle = Constructors.whyNotHookable(type, method);
        if (obstacle != null) {
            return member(method, Kind.SKIPPED, obstacle);
        }
        obstacle = Constructors.whyNotWrappable(type, method);
        return obstacle == null ? member(method, Kind.WRAPPED, "") : member(method, Kind.OBSERVED, obstacle);
    }

    static WovenMember member(MethodNode method, Kind kind, String detail) {
        return new WovenMember(kind, method.access & 0xFFFF, method.name, method.desc, detail);
    }

    private static String bridgeTarget(MethodNode bridge) {
        for (AbstractInsnNode instruction : bridge.instructions) {
            if (instruction instanceof MethodInsnNode call && call.name.equals(bridge.name)) {
                return call.desc;
            }
        }
        return "";
    }
}
