package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The few instruction sequences that every part of the link pass writes. */
final class Code {
    static final Type OBJECT = Type.getType(Object.class);

    private Code() {}

    static boolean isInterface(ClassNode type) {
        return (type.access & ACC_INTERFACE) != 0;
    }

    static boolean isStatic(MethodNode method) {
        return (method.access & ACC_STATIC) != 0;
    }

    /** The local variable slots of the receiver and the parameters. */
    static int argumentSlots(MethodNode method) {
        return (Type.getArgumentsAndReturnSizes(method.desc) >> 2) - (isStatic(method) ? 1 : 0);
    }

    /** Pushes the receiver, if there is one, and each parameter. */
    static InsnList loadArguments(MethodNode method) {
        InsnList code = new InsnList();
        int slot = 0;
        if (!isStatic(method)) {
            code.add(new VarInsnNode(ALOAD, slot++));
        }
        for (Type parameter : Type.getArgumentTypes(method.desc)) {
            code.add(new VarInsnNode(parameter.getOpcode(ILOAD), slot));
            slot += parameter.getSize();
        }
        return code;
    }

    /** Calls a private method with the caller's own receiver and parameters. */
    static InsnList delegateTo(ClassNode type, MethodNode callee) {
        InsnList code = loadArguments(callee);
        int opcode = isStatic(callee) ? INVOKESTATIC : INVOKESPECIAL;
        code.add(new MethodInsnNode(opcode, type.name, callee.name, callee.desc, isInterface(type)));
        return code;
    }

    static InsnNode returnFrom(MethodNode method) {
        return new InsnNode(Type.getReturnType(method.desc).getOpcode(IRETURN));
    }
}
