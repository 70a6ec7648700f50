package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.hookweave.internal.spi.Names;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * The receiver and the arguments of a woven method. Its guard needs them again when the body has ended, and reads them
 * from copies then. A local that is read at the end keeps its object alive for the whole call, which a loop over a long
 * chain of objects cannot afford, so the copy of a reference stays null unless a hook can read it.
 */
final class CallArguments {
    // The fields of a call that take the flat arguments.
    private static final String[] REFERENCES = {"reference0", "reference1", "reference2", "reference3"};
    private static final String[] BITS = {"bits0", "bits1", "bits2", "bits3"};

    private final boolean hasReceiver;

    /** The receiver's type, if the method is not static, and each parameter's. */
    private final Type[] types;

    private final int firstCopy;

    CallArguments(Type[] parameters, boolean hasReceiver, int firstCopy) {
        this.hasReceiver = hasReceiver;
        this.firstCopy = firstCopy;
        this.types = new Type[parameters.length + (hasReceiver ? 1 : 0)];
        Arrays.fill(types, Code.OBJECT);
        System.arraycopy(parameters, 0, types, types.length - parameters.length, parameters.length);
    }

    int endOfLocals() {
        int end = firstCopy;
        for (Type type : types) {
            end += type.getSize();
        }
        return end;
    }

    void addTypesOfCopies(List<Object> locals) {
        for (Type type : types) {
            locals.add(Frames.typeOf(Code.isPrimitive(type) ? type : Code.OBJECT));
        }
    }

    boolean hasReferences() {
        boolean any = false;
        for (Type type : types) {
            any |= !Code.isPrimitive(type);
        }
        return any;
    }

    /** Copies the primitives, and sets the other copies to null. */
    void startCopies(MethodVisitor out) {
        for (int index = 0, slot = 0; index < types.length; slot += types[index++].getSize()) {
            if (Code.isPrimitive(types[index])) {
                out.visitVarInsn(types[index].getOpcode(ILOAD), slot);
            } else {
                out.visitInsn(ACONST_NULL);
            }
            out.visitVarInsn(types[index].getOpcode(ISTORE), firstCopy + slot);
        }
    }

    void copyReferences(MethodVisitor out) {
        for (int index = 0, slot = 0; index < types.length; slot += types[index++].getSize()) {
            if (!Code.isPrimitive(types[index])) {
                out.visitVarInsn(ALOAD, slot);
                out.visitVarInsn(ASTORE, firstCopy + slot);
            }
        }
    }

    void loadReceiver(MethodVisitor out, boolean fromCopy) {
        if (hasReceiver) {
            out.visitVarInsn(ALOAD, fromCopy ? firstCopy : 0);
        } else {
            out.visitInsn(ACONST_NULL);
        }
    }

    /** Writes the arguments to the call that is on the stack, and leaves it there. */
    void writeToCall(MethodVisitor out, boolean fromCopies) {
        int first = hasReceiver ? 1 : 0;
        int count = types.length - first;
        int slot = (fromCopies ? firstCopy : 0) + first;
        for (int index = 0; index < count; index++) {
            Type type = types[first + index];
            out.visitInsn(DUP);
            if (index == Names.FLAT_ARGUMENTS) {
                Code.push(count - index).accept(out);
                out.visitTypeInsn(ANEWARRAY, "java/lang/Object");
                out.visitInsn(DUP);
            }
            if (index >= Names.FLAT_ARGUMENTS) {
                Code.push(index - Names.FLAT_ARGUMENTS).accept(out);
                out.visitVarInsn(type.getOpcode(ILOAD), slot);
                Code.box(out, type);
                out.visitInsn(AASTORE);
            } else if (Code.isPrimitive(type)) {
                out.visitVarInsn(type.getOpcode(ILOAD), slot);
                Code.toBits(out, type);
                RelayCalls.put(out, BITS[index], "J");
            } else {
                out.visitVarInsn(ALOAD, slot);
                RelayCalls.put(out, REFERENCES[index], "Ljava/lang/Object;");
            }
            slot += type.getSize();
        }
        if (count > Names.FLAT_ARGUMENTS) {
            RelayCalls.put(out, "more", "[Ljava/lang/Object;");
        }
    }
}
