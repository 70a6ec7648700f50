package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;

import dev.hookweave.internal.link.Names;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Moves the advised branch of AspectJ's code to a private method, and makes it cheap.
 *
 * <pre>
 * if (Interception.ajc$if()) {                       // the test moves to the prologue
 *     Object[] state = {this, Conversions.intObject(n)};
 *     return Conversions.intValue(Interception.aspectOf().ajc$around(new AjcClosure1(state)));
 * }
 * // becomes
 * private int hookweave$add(int n) {
 *     Object carried = Relay.carry(n);               // before the array, or JDK 17's JIT cannot remove it
 *     Object[] state = {this, carried};
 *     return (Integer) invokedynamic(state);         // makes the closure, without a class for it, and calls the advice
 * }
 * </pre>
 */
final class Wrapper {
    private Wrapper() {}

    /** Throws if the stub is not of the shape above, so that the class keeps its original bytes. */
    static MethodNode from(MethodNode stub, ClassNode type, JoinPoint point) {
        int access = (point.method().access & ACC_STATIC) | ACC_PRIVATE | ACC_SYNTHETIC;
        MethodNode wrapper =
                new MethodNode(access, Names.wrapper(point.method().name), point.wrapperDescriptor(), null, null);
        wrapper.maxLocals = stub.maxLocals;
        Map<Integer, Integer> parameterOfCopy = new HashMap<>();
        boolean advised = false;
        for (AbstractInsnNode instruction = skipCopies(stub, parameterOfCopy);
                instruction != null;
                instruction = instruction.getNext()) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof MethodInsnNode call) {
                advised |= relink(call, wrapper, type, point.index());
            } else if (instruction instanceof JumpInsnNode && (opcode != IFEQ || advised)) {
                break;
            } else if (opcode >= IRETURN && opcode <= RETURN && advised) {
                Type result = Type.getReturnType(wrapper.desc);
                if (opcode == ARETURN && !result.getInternalName().equals("java/lang/Object")) {
                    wrapper.visitTypeInsn(CHECKCAST, result.getInternalName());
                }
                wrapper.visitInsn(opcode);
                return wrapper;
            } else if (instruction instanceof VarInsnNode local) {
                wrapper.visitVarInsn(opcode, parameterOfCopy.getOrDefault(local.var, local.var));
            } else if (opcode >= 0 && opcode != IFEQ && opcode != NEW && opcode != DUP) {
                wrapper.instructions.add(instruction.clone(Map.of()));
            }
        }
        throw surprise("no straight call of the advice for " + point.method().name);
    }

    /** AspectJ first copies each parameter to another local variable. Notes which, and returns what comes after. */
    private static AbstractInsnNode skipCopies(MethodNode stub, Map<Integer, Integer> parameterOfCopy) {
        AbstractInsnNode at = stub.instructions.getFirst();
        while (at instanceof VarInsnNode load
                && at.getNext() instanceof VarInsnNode store
                && store.getOpcode() >= ISTORE) {
            parameterOfCopy.put(store.var, load.var);
            at = store.getNext();
        }
        return at;
    }

    /** Returns whether this was the call of the advice. */
    private static boolean relink(MethodInsnNode call, MethodNode wrapper, ClassNode type, int index) {
        if (call.name.startsWith(Names.ADVICE_PREFIX)) {
            wrapper.instructions.add(RelayCalls.enter(type, index));
            return true;
        }
        if (call.owner.endsWith("/Conversions") && call.name.endsWith("Object")) {
            carryEarly(wrapper, Type.getArgumentTypes(call.desc)[0]);
        } else if (call.owner.endsWith("/Conversions") && call.name.endsWith("Value")) {
            Type primitive = Type.getReturnType(call.desc);
            String box = boxOf(primitive);
            wrapper.visitTypeInsn(CHECKCAST, box);
            wrapper.visitMethodInsn(INVOKEVIRTUAL, box, call.name, "()" + primitive.getDescriptor(), false);
        } else if (!call.name.startsWith("ajc$if$") && !call.name.equals("aspectOf") && !call.name.equals("<init>")) {
            throw surprise("a call of " + call.name);
        }
        return false;
    }

    /** Moves the primitive that was just loaded into a carrier, made before the state array. */
    private static void carryEarly(MethodNode wrapper, Type primitive) {
        AbstractInsnNode load = wrapper.instructions.getLast();
        AbstractInsnNode array = load;
        while (array != null && array.getOpcode() != ANEWARRAY) {
            array = array.getPrevious();
        }
        if (array == null || !(load instanceof VarInsnNode)) {
            throw surprise("a boxed value outside the state");
        }
        int local = wrapper.maxLocals++;
        wrapper.instructions.set(load, new VarInsnNode(ALOAD, local));
        InsnList early = new InsnList();
        early.add(load);
        early.add(RelayCalls.carry(primitive));
        early.add(new VarInsnNode(ASTORE, local));
        wrapper.instructions.insertBefore(array.getPrevious(), early);
    }

    private static String boxOf(Type primitive) {
        String name = primitive.getClassName();
        return switch (primitive.getSort()) {
            case Type.INT -> "java/lang/Integer";
            case Type.CHAR -> "java/lang/Character";
            default -> "java/lang/" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        };
    }

    private static IllegalStateException surprise(String what) {
        return new IllegalStateException("AspectJ's output has an unknown shape: " + what);
    }
}
