package dev.hookweave.internal.backend.agent.uses;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import dev.hookweave.internal.backend.agent.bytecode.Code;
import dev.hookweave.internal.backend.agent.bytecode.Frames;
import dev.hookweave.internal.backend.agent.bytecode.Guard;
import dev.hookweave.internal.backend.agent.bytecode.RelayCalls;
import dev.hookweave.internal.backend.agent.bytecode.WovenClass;
import dev.hookweave.internal.spi.Names;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Sends the calls of the methods that {@code calls=} names through a method of the calling class, which has the guard.
 *
 * <pre>
 * System.nanoTime();   // becomes   call0$nanoTime();
 * private static long call0$nanoTime() { return System.nanoTime(); }
 * </pre>
 */
final class CallSites {
    /**
     * How an instruction or a method reference names a method.
     *
     * @param bound the type of a method reference's captured receiver, or else empty
     */
    record Call(int opcode, String owner, String name, String descriptor, boolean ofInterface, String bound) {
        Call unbound() {
            return new Call(opcode, owner, name, descriptor, ofInterface, "");
        }
    }

    /**
     * All the calls in one class that have one form and can reach one method.
     *
     * @param receiver the type that the verifier demands of the object; empty for a static method
     */
    record Route(Call call, String declarer, String receiver) {}

    private CallSites() {}

    /** Null for any other instruction. */
    static @Nullable Call callOf(MethodNode method, AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            // A bridge that only makes an inherited method public is passed through by a call that has had its guard.
            boolean passesOn = (method.access & ACC_BRIDGE) != 0
                    && call.getOpcode() == INVOKESPECIAL
                    && call.desc.equals(method.desc);
            return passesOn ? null : new Call(call.getOpcode(), call.owner, call.name, call.desc, call.itf, "");
        }
        return instruction instanceof InvokeDynamicInsnNode dynamic ? referenceOf(dynamic) : null;
    }

    /**
     * Returns the methods that the routes need, and makes the class use those that it does not have yet. If a call can
     * reach several methods, the caller for each one calls the caller for the next.
     */
    static List<MethodNode> add(ClassNode type, List<Route> routes, Set<String> present, WovenClass entry) {
        List<MethodNode> callers = new ArrayList<>();
        for (Route route : routes) {
            int number = callers.size();
            MethodNode caller = caller(route, number);
            if (!present.contains(caller.name + caller.desc)) {
                if (number > 0 && isSame(route.call(), routes.get(number - 1).call())) {
                    redirect(
                            type, List.of(callers.get(number - 1)), route.call().unbound(), caller);
                } else {
                    redirect(type, type.methods, route.call(), caller);
                }
                guard(type, route, caller, entry);
            }
            callers.add(caller);
        }
        return callers;
    }

    private static MethodNode caller(Route route, int number) {
        Call call = route.call();
        String receiver = route.receiver().isEmpty() ? "" : "L" + route.receiver() + ";";
        MethodNode caller = new MethodNode(
                ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC,
                "call" + number + "$" + call.name(),
                "(" + receiver + call.descriptor().substring(1),
                null,
                null);
        caller.instructions.add(makeCall(call, caller));
        caller.visitMaxs(Code.argumentSlots(caller) + 2, Code.argumentSlots(caller));
        return caller;
    }

    /** A call on null goes round the guard, and fails as it would have. */
    private static void guard(ClassNode type, Route route, MethodNode caller, WovenClass entry) {
        Call call = route.call();
        FrameNode start = Frames.after(type, caller, null);
        String key = Names.foreignKey(route.declarer(), call.name() + call.descriptor());
        new Guard(type, caller, !route.receiver().isEmpty(), RelayCalls.handler(type, entry, key)).insert(false);
        if (!route.receiver().isEmpty()) {
            LabelNode guarded = new LabelNode();
            InsnList onNull = new InsnList();
            onNull.add(new VarInsnNode(ALOAD, 0));
            onNull.add(new JumpInsnNode(IFNONNULL, guarded));
            onNull.add(makeCall(call, caller));
            onNull.add(guarded);
            caller.instructions.insert(onNull);
            if (start != null) {
                Frames.place(caller, guarded, start);
            }
        }
    }

    private static void redirect(ClassNode type, List<MethodNode> methods, Call call, MethodNode caller) {
        boolean inInterface = Code.isInterface(type);
        for (MethodNode method : methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!isSame(call, callOf(method, instruction))) {
                    continue;
                }
                if (instruction instanceof InvokeDynamicInsnNode reference) {
                    reference.bsmArgs = reference.bsmArgs.clone();
                    reference.bsmArgs[1] = new Handle(H_INVOKESTATIC, type.name, caller.name, caller.desc, inInterface);
                } else {
                    method.instructions.set(
                            instruction,
                            new MethodInsnNode(INVOKESTATIC, type.name, caller.name, caller.desc, inInterface));
                }
            }
        }
    }

    /** A record's own {@code equals} would have the JDK generate classes, in the middle of loading one. */
    static boolean isSame(Call one, @Nullable Call other) {
        return other != null
                && one.opcode() == other.opcode()
                && one.name().equals(other.name())
                && one.owner().equals(other.owner())
                && one.descriptor().equals(other.descriptor())
                && one.bound().equals(other.bound());
    }

    /** A serializable reference is left alone: its stream, like {@code Hooks.of}, knows it by the method's name. */
    private static @Nullable Call referenceOf(InvokeDynamicInsnNode dynamic) {
        Object[] constants = dynamic.bsmArgs;
        if (!dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                || (constants.length > 3 && ((Integer) constants[3] & LambdaMetafactory.FLAG_SERIALIZABLE) != 0)) {
            return null;
        }
        Handle target = (Handle) constants[1];
        int opcode = switch (target.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
            case H_INVOKEINTERFACE -> INVOKEINTERFACE;
            default -> INVOKESPECIAL;
        };
        Type[] captured = Type.getArgumentTypes(dynamic.desc);
        String bound = opcode == INVOKESTATIC || captured.length == 0 ? "" : captured[0].getInternalName();
        return new Call(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface(), bound);
    }

    private static InsnList makeCall(Call call, MethodNode caller) {
        InsnList code = Code.loadArguments(caller);
        code.add(new MethodInsnNode(call.opcode(), call.owner(), call.name(), call.descriptor(), call.ofInterface()));
        code.add(Code.returnFrom(caller));
        return code;
    }
}
