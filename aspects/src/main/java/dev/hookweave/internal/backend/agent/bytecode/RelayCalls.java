package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.V1_7;

import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Relay;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The instructions by which woven code reaches the {@link Relay}. */
final class RelayCalls {
    private static final Handle LINK = new Handle(
            H_INVOKESTATIC,
            Names.RELAY,
            "link",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;)"
                    + "Ljava/lang/invoke/CallSite;",
            false);

    private static final Handle LINK_REFERENCE = new Handle(
            H_INVOKESTATIC,
            Names.RELAY,
            "linkReference",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;",
            false);

    private RelayCalls() {}

    /** Leaves the current handler of the member with this key. */
    static InsnList handler(ClassNode type, WovenClass entry, String key) {
        InsnList code = new InsnList();
        if (takesInvokedynamic(type, entry)) {
            code.add(new InvokeDynamicInsnNode(Names.escape(key), "()Ljava/lang/Object;", LINK));
        } else {
            code.add(Code.push(entry.numberOf(key)));
            code.add(new MethodInsnNode(INVOKESTATIC, Names.RELAY, "handler", "(I)Ljava/lang/Object;"));
        }
        code.add(new TypeInsnNode(CHECKCAST, Names.RELAY));
        return code;
    }

    /**
     * The same for one of many members, whose digest no other method of the class has. It adds no constants of its own,
     * for each of which a retransformation would search the whole constant pool.
     */
    static InsnList unnamedHandler(ClassNode type, WovenClass entry, String key) {
        if (!takesInvokedynamic(type, entry)) {
            return handler(type, entry, key);
        }
        InsnList code = new InsnList();
        code.add(new InvokeDynamicInsnNode(Names.UNNAMED, "()Ljava/lang/Object;", LINK));
        code.add(Code.push(Names.digest(key)));
        code.add(new MethodInsnNode(INVOKESTATIC, Names.RELAY, "identify", "(Ljava/lang/Object;I)Ljava/lang/Object;"));
        code.add(new TypeInsnNode(CHECKCAST, Names.RELAY));
        return code;
    }

    private static boolean takesInvokedynamic(ClassNode type, WovenClass entry) {
        return (type.version & 0xFFFF) >= V1_7 && !entry.inJdk;
    }

    static void invoke(MethodVisitor out, String name, String descriptor) {
        out.visitMethodInsn(INVOKEVIRTUAL, Names.RELAY, name, descriptor, false);
    }

    static void put(MethodVisitor out, String name, String descriptor) {
        out.visitFieldInsn(PUTFIELD, Names.RELAY, name, descriptor);
    }

    /** Replaces the handler on the stack by the hooks of a use, whose receiver is in this local unless it is static. */
    static void askForHooksOfUse(MethodVisitor out, int receiverSlot) {
        if (receiverSlot < 0) {
            invoke(out, "hooksOfUse", "()Ljava/lang/Object;");
        } else {
            out.visitVarInsn(ALOAD, receiverSlot);
            invoke(out, "hooksOfUse", "(Ljava/lang/Object;)Ljava/lang/Object;");
        }
    }

    /** Has the relay link a method reference, which has no instruction that a guard could stand beside. */
    static void guardReference(InvokeDynamicInsnNode reference, String key) {
        Object[] constants = new Object[reference.bsmArgs.length + 2];
        constants[0] = key;
        constants[1] = reference.bsm;
        System.arraycopy(reference.bsmArgs, 0, constants, 2, reference.bsmArgs.length);
        reference.bsm = LINK_REFERENCE;
        reference.bsmArgs = constants;
    }

    /** True when another agent redefines a class with bytes that it took from this one's output. */
    static boolean isGuarded(MethodNode method) {
        return calls(method, "hooks");
    }

    /** The same for the guards of uses. */
    static boolean hasGuardedUses(MethodNode method) {
        return calls(method, "hooksOfUse");
    }

    private static boolean calls(MethodNode method, String name) {
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
            if (at instanceof MethodInsnNode call && call.owner.equals(Names.RELAY) && call.name.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** {@code clone()} copies the field that holds an object's hooks, and the copy must let go of them. */
    static void reportCopies(MethodNode method) {
        for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
            if (at instanceof MethodInsnNode call
                    && call.name.equals("clone")
                    && call.desc.equals("()Ljava/lang/Object;")
                    && call.getOpcode() != INVOKESTATIC
                    && !call.owner.startsWith("[")) {
                String descriptor = "(Ljava/lang/Object;)Ljava/lang/Object;";
                method.instructions.insert(call, new MethodInsnNode(INVOKESTATIC, Names.RELAY, "copied", descriptor));
            }
        }
    }
}
