package dev.hookweave.internal.weave;

import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Reads a class, and notes the methods that a prologue would push over the size that HotSpot still compiles. */
final class SizedReader extends ClassReader {
    private static final int HUGE_METHOD_LIMIT = 8_000;
    private static final int PROLOGUE_BYTES = 32;

    private int lastOffset;

    SizedReader(byte[] bytes) {
        super(bytes);
    }

    ClassNode read(Map<String, String> tooLarge) {
        ClassNode type = new ClassNode(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String desc, String signature, String[] thrown) {
                lastOffset = 0;
                return new MethodVisitor(api, super.visitMethod(access, name, desc, signature, thrown)) {
                    @Override
                    public void visitEnd() {
                        int room = HUGE_METHOD_LIMIT - lastOffset;
                        if (room > 0 && room <= PROLOGUE_BYTES + 2 * Type.getArgumentCount(desc)) {
                            tooLarge.put(name + desc, "a guard would make it too large for the JIT to compile");
                        }
                        super.visitEnd();
                    }
                };
            }
        };
        accept(type, EXPAND_FRAMES);
        return type;
    }

    @Override
    protected void readBytecodeInstructionOffset(int offset) {
        lastOffset = offset;
    }
}
