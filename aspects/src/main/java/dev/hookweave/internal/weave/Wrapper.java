package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.V1_6;

import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.weave.Stub.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The advised branch of a {@link Stub} as a private method, made cheap. The state is passed in registers, as {@link
 * Names#ENTRY} lays it out, because JDK 17's JIT cannot be relied on to remove an array of boxes.
 *
 * <pre>
 * private int hookweave$add(int n) {
 *     Object result = invokedynamic(this, null, ..., (long) n, ...);   // makes the closure and calls the advice
 *     return result instanceof Relay ? original$add(n) : (Integer) result;
 * }
 * </pre>
 */
final class Wrapper {
    private final MethodNode method;
    private final GeneratorAdapter code;

    private Wrapper(JoinPoint point) {
        int access = (point.method().access & ACC_STATIC) | ACC_PRIVATE | ACC_SYNTHETIC;
        method = new MethodNode(access, Names.wrapper(point.method().name), point.wrapperDescriptor(), null, null);
        code = new GeneratorAdapter(method, access, method.name, method.desc);
    }

    /** The body is the copy for {@code proceed}, if the join point has one. */
    static MethodNode from(Stub stub, ClassNode type, JoinPoint point, @Nullable MethodNode body) {
        Wrapper wrapper = new Wrapper(point);
        wrapper.pushState(stub.state(), point.hasReceiver());
        wrapper.method.instructions.add(RelayCalls.enter(type, point.index()));
        if (body != null) {
            wrapper.runBodyIfLeft(type, body);
        }
        wrapper.returnResult();
        return wrapper.method;
    }

    private void pushState(List<Value> state, boolean hasReceiver) {
        if (hasReceiver) {
            load(state.get(0));
        } else {
            code.visitInsn(ACONST_NULL);
        }
        List<Value> arguments = state.subList(hasReceiver ? 1 : 0, state.size());
        for (int i = 0; i < Names.FLAT_ARGUMENTS; i++) {
            if (i < arguments.size() && !arguments.get(i).isPrimitive()) {
                load(arguments.get(i));
            } else {
                code.visitInsn(ACONST_NULL);
            }
        }
        for (int i = 0; i < Names.FLAT_ARGUMENTS; i++) {
            if (i < arguments.size() && arguments.get(i).isPrimitive()) {
                loadBits(arguments.get(i));
            } else {
                code.visitInsn(LCONST_0);
            }
        }
        if (arguments.size() > Names.FLAT_ARGUMENTS) {
            pushBoxed(arguments.subList(Names.FLAT_ARGUMENTS, arguments.size()));
        } else {
            code.visitInsn(ACONST_NULL);
        }
    }

    private void pushBoxed(List<Value> values) {
        code.push(values.size());
        code.newArray(Code.OBJECT);
        for (int i = 0; i < values.size(); i++) {
            code.dup();
            code.push(i);
            load(values.get(i));
            code.valueOf(values.get(i).type());
            code.arrayStore(Code.OBJECT);
        }
    }

    private void load(Value value) {
        method.visitVarInsn(value.type().getOpcode(ILOAD), value.local());
    }

    private void loadBits(Value value) {
        load(value);
        int sort = value.type().getSort();
        if (sort == Type.FLOAT) {
            code.visitMethodInsn(INVOKESTATIC, "java/lang/Float", "floatToRawIntBits", "(F)I", false);
        } else if (sort == Type.DOUBLE) {
            code.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J", false);
        }
        if (value.type().getSize() == 1) {
            code.visitInsn(I2L);
        }
    }

    private void runBodyIfLeft(ClassNode type, MethodNode body) {
        Label answered = new Label();
        code.dup();
        code.visitTypeInsn(INSTANCEOF, Names.RELAY);
        code.visitJumpInsn(IFEQ, answered);
        method.instructions.add(Code.delegateTo(type, body));
        code.returnValue();
        code.mark(answered);
        if ((type.version & 0xFFFF) >= V1_6) {
            method.visitFrame(F_SAME1, 0, null, 1, new Object[] {Code.OBJECT.getInternalName()});
        }
    }

    private void returnResult() {
        Type result = Type.getReturnType(method.desc);
        if (result.getSort() >= Type.BYTE && result.getSort() <= Type.DOUBLE) {
            // GeneratorAdapter would unbox through Number, and hide the exact class from the JIT.
            String name = result.getClassName();
            String box = result.getSort() == Type.INT
                    ? "java/lang/Integer"
                    : "java/lang/" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
            code.visitTypeInsn(CHECKCAST, box);
            code.invokeVirtual(Type.getObjectType(box), new Method(name + "Value", "()" + result.getDescriptor()));
        } else {
            code.unbox(result);
        }
        code.returnValue();
    }
}
