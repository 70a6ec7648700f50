package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.hookweave.internal.link.Names;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The way to a body that has more parameters than a method handle can carry.
 *
 * <pre>
 * private static Object original$sum$3ce1(Object[] state) { return original$sum((int) state[0], ...); }
 * </pre>
 */
final class Spreader {
    private Spreader() {}

    static void addIfNeeded(ClassNode type, String member, MethodNode body) {
        if (Type.getArgumentCount(body.desc) <= Names.MAX_HANDLE_PARAMETERS) {
            return;
        }
        int access = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
        MethodNode spreader = new MethodNode(
                access, Names.spreader(member, body.desc), "([Ljava/lang/Object;)Ljava/lang/Object;", null, null);
        GeneratorAdapter code = new GeneratorAdapter(spreader, access, spreader.name, spreader.desc);
        List<Type> state = new ArrayList<>(List.of(Type.getArgumentTypes(body.desc)));
        if (!Code.isStatic(body)) {
            state.add(0, Type.getObjectType(type.name));
        }
        for (int i = 0; i < state.size(); i++) {
            code.loadArg(0);
            code.push(i);
            code.arrayLoad(Type.getType(Object.class));
            code.unbox(state.get(i));
        }
        int opcode = Code.isStatic(body) ? INVOKESTATIC : INVOKESPECIAL;
        code.visitMethodInsn(opcode, type.name, body.name, body.desc, Code.isInterface(type));
        code.valueOf(Type.getReturnType(body.desc));
        code.returnValue();
        type.methods.add(spreader);
    }
}
