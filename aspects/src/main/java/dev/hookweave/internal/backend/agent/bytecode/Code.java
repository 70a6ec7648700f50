package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SIPUSH;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The few instruction sequences that every part of the weaver writes. */
public final class Code {
    static final Type OBJECT = Type.getType(Object.class);

    private Code() {}

    public static boolean isInterface(ClassNode type) {
        return (type.access & ACC_INTERFACE) != 0;
    }

    static boolean isStatic(MethodNode method) {
        return (method.access & ACC_STATIC) != 0;
    }

    /** Pushes the receiver, if there is one, and each parameter. */
    public static InsnList loadArguments(MethodNode method) {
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

    static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    static AbstractInsnNode push(int value) {
        return value <= Short.MAX_VALUE ? new IntInsnNode(SIPUSH, value) : new LdcInsnNode(value);
    }

    /** Turns the primitive on the stack into a {@code long} with its bits. */
    static void toBits(MethodVisitor out, Type type) {
        if (type.getSort() == Type.FLOAT) {
            out.visitMethodInsn(INVOKESTATIC, "java/lang/Float", "floatToRawIntBits", "(F)I", false);
        } else if (type.getSort() == Type.DOUBLE) {
            out.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J", false);
        }
        if (type.getSize() == 1) {
            out.visitInsn(I2L);
        }
    }

    static void box(MethodVisitor out, Type type) {
        if (isPrimitive(type)) {
            String descriptor = "(" + type.getDescriptor() + ")L" + boxOf(type) + ";";
            out.visitMethodInsn(INVOKESTATIC, boxOf(type), "valueOf", descriptor, false);
        }
    }

    /** Turns the object on the stack into a value of this type, or drops it for {@code void}. */
    static InsnList unbox(Type type) {
        InsnList code = new InsnList();
        if (type.getSort() == Type.VOID) {
            code.add(new InsnNode(POP));
        } else if (isPrimitive(type)) {
            code.add(new TypeInsnNode(CHECKCAST, boxOf(type)));
            code.add(new MethodInsnNode(
                    INVOKEVIRTUAL, boxOf(type), type.getClassName() + "Value", "()" + type.getDescriptor()));
        } else if (!type.equals(OBJECT)) {
            code.add(new TypeInsnNode(CHECKCAST, type.getInternalName()));
        }
        return code;
    }

    /** The size of a method's code if every instruction takes its shortest form. */
    static int leastSize(MethodNode method) {
        CodeSizeEvaluator size = new CodeSizeEvaluator(null);
        method.instructions.accept(size);
        return size.getMinSize();
    }

    private static String boxOf(Type type) {
        String name = type.getClassName();
        return switch (type.getSort()) {
            case Type.INT -> "java/lang/Integer";
            case Type.CHAR -> "java/lang/Character";
            default -> "java/lang/" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        };
    }

    public static InsnNode returnFrom(MethodNode method) {
        return new InsnNode(Type.getReturnType(method.desc).getOpcode(IRETURN));
    }
}
