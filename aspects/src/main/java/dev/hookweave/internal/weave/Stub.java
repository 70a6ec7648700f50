package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.hookweave.internal.link.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The code that AspectJ wove for one shape of method, reduced to what it hands to the advice.
 *
 * <pre>
 * if (Interception.ajc$if()) {
 *     Object[] state = {this, Conversions.intObject(n)};
 *     return Conversions.intValue(Interception.aspectOf().ajc$around(new AjcClosure1(state)));
 * }
 * return add_aroundBody0(this, n);
 * </pre>
 */
record Stub(List<Value> state) {
    /** An entry of the closure's state: the parameter's slot, and its type with references erased. */
    record Value(int local, Type type) {
        boolean isPrimitive() {
            return type.getSort() < Type.ARRAY;
        }
    }

    /** Throws if the code is not of the shape above, so that the class keeps its original bytes. */
    static Stub read(MethodNode woven) {
        Map<Integer, Integer> parameterOfCopy = new HashMap<>();
        List<Value> state = new ArrayList<>();
        for (AbstractInsnNode at = skipCopies(woven, parameterOfCopy); at != null; at = at.getNext()) {
            if (at.getOpcode() == AASTORE) {
                state.add(stored(at.getPrevious(), parameterOfCopy));
            } else if (at instanceof MethodInsnNode call && call.name.startsWith(Names.ADVICE_PREFIX)) {
                if (state.size() != Type.getArgumentCount(woven.desc) + (Code.isStatic(woven) ? 0 : 1)) {
                    throw surprise("a state of " + state.size() + " values for " + woven.desc);
                }
                return new Stub(state);
            } else if (at instanceof MethodInsnNode call && !isExpected(call)) {
                throw surprise("a call of " + call.name);
            } else if (at instanceof JumpInsnNode && at.getOpcode() != IFEQ) {
                break;
            }
        }
        throw surprise("no straight call of the advice for " + woven.desc);
    }

    /** AspectJ first copies each parameter to another local variable. Notes which, and returns what comes after. */
    private static AbstractInsnNode skipCopies(MethodNode woven, Map<Integer, Integer> parameterOfCopy) {
        AbstractInsnNode at = woven.instructions.getFirst();
        while (at instanceof VarInsnNode load
                && at.getNext() instanceof VarInsnNode store
                && store.getOpcode() >= ISTORE) {
            parameterOfCopy.put(store.var, load.var);
            at = store.getNext();
        }
        return at;
    }

    private static Value stored(AbstractInsnNode last, Map<Integer, Integer> parameterOfCopy) {
        Type type = last instanceof MethodInsnNode boxing ? Type.getArgumentTypes(boxing.desc)[0] : Code.OBJECT;
        if (!((last instanceof MethodInsnNode ? last.getPrevious() : last) instanceof VarInsnNode load)) {
            throw surprise("a value in the state that is no parameter");
        }
        return new Value(parameterOfCopy.getOrDefault(load.var, load.var), type);
    }

    private static boolean isExpected(MethodInsnNode call) {
        return call.owner.endsWith("/Conversions")
                || call.name.startsWith("ajc$if$")
                || call.name.equals("aspectOf")
                || call.name.equals("<init>");
    }

    private static IllegalStateException surprise(String what) {
        return new IllegalStateException("AspectJ's output has an unknown shape: " + what);
    }
}
