package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.ValueClass;
import dev.hookweave.internal.platform.PrivateAccess;
import dev.hookweave.internal.select.Refusals;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Follows the code that a compiler has generated for a method reference to the one method that it calls. Kotlin
 * generates some for every reference, and Eclipse's compiler for one to a nestmate's private method. The code may only
 * check, cast, box and unbox values, and must pass them on in their order.
 */
final class ReferenceCode implements Opcodes {
    /** A parameter of the reference, by its index, or the result of the call. */
    private record Passed(int index) {}

    private record Captured(@Nullable Object value) {}

    private static final Passed RESULT = new Passed(-1);
    private static final Object OTHER = new Object();

    /** The types to which the code has first cast a parameter, or last the result. */
    private final Map<Passed, Class<?>> casts = new HashMap<>();

    private final ClassLoader loader;
    private final List<Passed> parameters;
    private @Nullable MethodInsnNode target;
    private List<Object> operands = List.of();
    private boolean wrapsResult;

    private ReferenceCode(Class<?> holder, int parameters) {
        this.loader = holder.getClassLoader();
        this.parameters = IntStream.range(0, parameters).mapToObj(Passed::new).toList();
    }

    static Referent ofMethod(Declared method, List<@Nullable Object> captured, MethodType written)
            throws ReflectiveOperationException {
        ReferenceCode code = new ReferenceCode(method.owner, written.parameterCount());
        List<Object> arguments = new ArrayList<>();
        captured.forEach(value -> arguments.add(new Captured(value)));
        arguments.addAll(code.parameters);
        code.run(method, arguments);
        return code.referent(written);
    }

    /** For a reference with a class of its own, whose one method from the functional interface is erased. */
    static Referent ofClass(Object reference) throws ReflectiveOperationException {
        Class<?> type = reference.getClass();
        for (Declared method : Declarations.of(type).members) {
            MethodType erased = MethodType.genericMethodType(method.arity());
            if ((method.name.equals("apply") && method.type().equals(erased))
                    || (method.name.equals("accept") && method.type().equals(erased.changeReturnType(void.class)))) {
                ReferenceCode code = new ReferenceCode(type, method.arity());
                List<Object> arguments = new ArrayList<>(code.parameters);
                arguments.add(0, new Captured(reference));
                code.run(method, arguments);
                Referent referent = code.referent(null);
                if (referent.foundIn().getName().startsWith("kotlin.jvm.functions.")) {
                    throw refusal(); // The class only converts a function that was kept in a variable.
                }
                return referent;
            }
        }
        throw refusal();
    }

    static boolean isAccessor(Declared method) {
        return method.isStatic() && method.isCompilerGenerated() && method.name.startsWith("access$");
    }

    private Referent referent(@Nullable MethodType known) throws ReflectiveOperationException {
        boolean isStatic = target != null && target.getOpcode() == INVOKESTATIC;
        Object receiver =
                !isStatic && !operands.isEmpty() && operands.get(0) instanceof Captured bound ? bound.value : null;
        if (target == null
                || !operands.subList(receiver == null ? 0 : 1, operands.size()).equals(parameters)) {
            throw refusal();
        }
        MethodType declared = MethodType.fromMethodDescriptorString(target.desc, loader);
        MethodType written =
                isStatic || receiver != null ? declared : declared.insertParameterTypes(0, load(target.owner));
        for (Passed parameter : parameters) {
            written = written.changeParameterType(
                    parameter.index, casts.getOrDefault(parameter, written.parameterType(parameter.index)));
        }
        written = written.changeReturnType(casts.getOrDefault(RESULT, written.returnType()));
        return new Referent(
                load(target.owner),
                target.name,
                declared,
                isStatic,
                receiver,
                known != null ? known : written,
                wrapsResult);
    }

    /** Takes the way of values that are not null, and returns what the method does. */
    private Object run(Declared method, List<Object> arguments) throws ReflectiveOperationException {
        Map<Integer, Object> locals = new HashMap<>();
        Type[] types = Type.getArgumentTypes(method.descriptor);
        for (int i = 0, slot = 0, first = method.isStatic() ? 0 : 1; i < arguments.size(); i++) {
            locals.put(slot, arguments.get(i));
            slot += i < first ? 1 : types[i - first].getSize();
        }
        List<Object> stack = new ArrayList<>();
        for (AbstractInsnNode at = ClassFiles.code(method).getFirst(); at != null; at = at.getNext()) {
            int opcode = at.getOpcode();
            switch (opcode) {
                case -1, NOP -> {}
                case ILOAD, LLOAD, FLOAD, DLOAD, ALOAD -> stack.add(locals.getOrDefault(((VarInsnNode) at).var, OTHER));
                case ISTORE, LSTORE, FSTORE, DSTORE, ASTORE -> locals.put(((VarInsnNode) at).var, pop(stack));
                case LDC, GETSTATIC -> stack.add(OTHER);
                case DUP -> stack.add(stack.get(stack.size() - 1));
                case POP, POP2, IFNULL -> pop(stack);
                case GOTO, IFNONNULL -> at = jump((JumpInsnNode) at, stack);
                case CHECKCAST -> cast(stack.get(stack.size() - 1), ((TypeInsnNode) at).desc);
                case GETFIELD -> stack.add(read(method.owner, pop(stack), ((FieldInsnNode) at).name));
                case INVOKESTATIC, INVOKEVIRTUAL, INVOKEINTERFACE, INVOKESPECIAL ->
                    call(method, (MethodInsnNode) at, stack);
                case IRETURN, LRETURN, FRETURN, DRETURN, ARETURN, RETURN -> {
                    return opcode == RETURN ? OTHER : pop(stack);
                }
                default -> throw refusal();
            }
        }
        throw refusal();
    }

    private void call(Declared from, MethodInsnNode call, List<Object> stack) throws ReflectiveOperationException {
        int count = Type.getArgumentCount(call.desc) + (call.getOpcode() == INVOKESTATIC ? 0 : 1);
        List<Object> top = stack.subList(stack.size() - count, stack.size());
        List<Object> given = List.copyOf(top);
        top.clear();
        Class<?> owner = load(call.owner);
        Declared callee = Declarations.of(owner).member(call.name + call.desc);
        Object result = RESULT;
        if (call.owner.equals("kotlin/jvm/internal/Intrinsics")) {
            result = OTHER;
        } else if (call.name.equals(ValueClass.BOX) || call.name.equals(ValueClass.UNBOX)) {
            result = given.get(0);
            wrapsResult |= result.equals(RESULT) && call.name.equals(ValueClass.BOX);
            cast(result, call.owner);
        } else if (isBoxing(owner, call)) {
            result = given.get(0);
        } else if (callee != null && (isAccessor(callee) || (owner == from.owner && owner.isSynthetic()))) {
            result = run(callee, given);
        } else if (target == null
                && (call.getOpcode() != INVOKESPECIAL || (callee != null && Modifier.isPrivate(callee.access)))) {
            target = call;
            operands = given;
        } else {
            throw refusal();
        }
        if (!call.desc.endsWith(")V")) {
            stack.add(result);
        }
    }

    private static boolean isBoxing(Class<?> owner, MethodInsnNode call) {
        Class<?> primitive = MethodType.methodType(owner).unwrap().returnType();
        return (owner == Number.class || primitive != owner)
                && (call.name.endsWith("Value") || (call.name.equals("valueOf") && call.desc.indexOf(')') == 2));
    }

    private void cast(Object value, String type) throws ClassNotFoundException {
        if (value instanceof Passed passed
                && (passed.equals(RESULT) || !casts.containsKey(passed))
                && !type.equals("java/lang/Number")) {
            casts.put(passed, load(type));
        }
    }

    /** Only forwards, as a reference has no loop. */
    private static AbstractInsnNode jump(JumpInsnNode jump, List<Object> stack) {
        if (jump.getOpcode() != GOTO) {
            pop(stack);
        }
        for (AbstractInsnNode at = jump; at != null; at = at.getNext()) {
            if (at == jump.label) {
                return at;
            }
        }
        throw refusal();
    }

    /** A reference with a class of its own keeps its receiver in a field. */
    private static Object read(Class<?> holder, Object from, String name) throws ReflectiveOperationException {
        if (!holder.isSynthetic() || !(from instanceof Captured reference)) {
            throw refusal();
        }
        Field field = holder.getDeclaredField(name);
        PrivateAccess.open(field);
        return new Captured(field.get(reference.value));
    }

    private Class<?> load(String internalName) throws ClassNotFoundException {
        return Class.forName(internalName.replace('/', '.'), false, loader);
    }

    private static Object pop(List<Object> stack) {
        return stack.remove(stack.size() - 1);
    }

    private static HookException refusal() {
        return new HookException(Refusals.notAMethodReference());
    }
}
