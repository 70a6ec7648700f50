package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.V1_7;

import dev.hookweave.internal.link.Names;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The instructions by which woven code reaches {@link dev.hookweave.internal.link.Relay}. */
final class RelayCalls {
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";
    private static final Handle LINK = new Handle(
            H_INVOKESTATIC,
            Names.RELAY,
            "link",
            "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/invoke/MethodType;)Ljava/lang/invoke/CallSite;",
            false);

    private RelayCalls() {}

    /** Takes the receiver, or null, and leaves whether the member may have hooks for it. */
    static InsnList guard(ClassNode type, int index) {
        return site(type, index, "armed", "(" + OBJECT + ")Z");
    }

    /** Takes the call's state, runs the advice and leaves the result. */
    static InsnList enter(ClassNode type, int index) {
        return site(type, index, "enter", Names.ENTRY);
    }

    static MethodInsnNode finish() {
        return call("finish", "(" + OBJECT + ")V");
    }

    static MethodInsnNode copied() {
        return call("copied", "(" + OBJECT + ")" + OBJECT);
    }

    private static InsnList site(ClassNode type, int index, String oldName, String descriptor) {
        InsnList code = new InsnList();
        if ((type.version & 0xFFFF) >= V1_7) {
            code.add(new InvokeDynamicInsnNode(Integer.toString(index), descriptor, LINK));
        } else {
            code.add(new MethodInsnNode(INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + LOOKUP));
            code.add(new LdcInsnNode(index));
            code.add(call(oldName, descriptor.replace(")", LOOKUP + "I)")));
        }
        return code;
    }

    private static MethodInsnNode call(String name, String descriptor) {
        return new MethodInsnNode(INVOKESTATIC, Names.RELAY, name, descriptor);
    }
}
