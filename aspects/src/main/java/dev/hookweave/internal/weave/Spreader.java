package dev.hookweave.internal.weave;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.hookweave.internal.link.Names;
import java.lang.invoke.MethodType;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The way to a body that has more parameters than a method handle can carry.
 *
 * <pre>
 * private static Object original$sum$3ce1(Object self, Object a0, ..., Object[] more) {
 *     return original$sum((int) a0, ..., (int) more[0], ...);
 * }
 * </pre>
 */
final class Spreader {
    private Spreader() {}

    static void addIfNeeded(ClassNode type, String member, MethodNode body) {
        if (Type.getArgumentCount(body.desc) <= Names.MAX_HANDLE_PARAMETERS) {
            return;
        }
        int access = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
        String descriptor =
                MethodType.genericMethodType(1 + Names.FLAT_ARGUMENTS, true).descriptorString();
        MethodNode spreader = new MethodNode(access, Names.spreader(member, body.desc), descriptor, null, null);
        GeneratorAdapter code = new GeneratorAdapter(spreader, access, spreader.name, spreader.desc);
        if (!Code.isStatic(body)) {
            code.loadArg(0);
            code.checkCast(Type.getObjectType(type.name));
        }
        Type[] parameters = Type.getArgumentTypes(body.desc);
        for (int i = 0; i < parameters.length; i++) {
            code.loadArg(1 + Math.min(i, Names.FLAT_ARGUMENTS));
            if (i >= Names.FLAT_ARGUMENTS) {
                code.push(i - Names.FLAT_ARGUMENTS);
                code.arrayLoad(Code.OBJECT);
            }
            code.unbox(parameters[i]);
        }
        int opcode = Code.isStatic(body) ? INVOKESTATIC : INVOKESPECIAL;
        code.visitMethodInsn(opcode, type.name, body.name, body.desc, Code.isInterface(type));
        code.valueOf(Type.getReturnType(body.desc));
        code.returnValue();
        type.methods.add(spreader);
    }
}
