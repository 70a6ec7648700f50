package dev.hookweave.internal.select;

import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.StackSearch;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.spi.Weaving;
import java.lang.StackWalker.StackFrame;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Tells whether a constructor is the first of its class to run for an object, and was not reached by {@code this(...)}.
 * The object's initialisation is a join point of that constructor alone.
 */
final class FirstConstructor extends StackSearch implements BooleanSupplier {
    private static final String INIT = "<init>";
    private static final int ANY_LINE = -1;

    private final Class<?> type;

    /** The constructors that call this one by {@code this(...)}, with the line where they also use it for a new. */
    private final Map<String, Integer> delegating = new HashMap<>();

    private FirstConstructor(Declared constructor) {
        this.type = constructor.owner;
        byte[] bytes = ClassFiles.resource(type);
        ClassNode file =
                ClassFiles.parse(bytes != null ? bytes : Weaving.get().classFile(type), ClassReader.SKIP_FRAMES);
        for (MethodNode method : file.methods) {
            if (method.name.equals(INIT)) {
                note(method, file.name, constructor.descriptor);
            }
        }
    }

    /** Only a constructor to which another delegates has to look at the stack. */
    static Residue test(Declared constructor) {
        long constructors = constructor.declarations.members.stream()
                .filter(Declared::isConstructor)
                .count();
        FirstConstructor test = constructors > 1 ? new FirstConstructor(constructor) : null;
        return test == null || test.delegating.isEmpty() ? Residue.Constant.TRUE : new Residue.Occurs(test);
    }

    @Override
    public boolean getAsBoolean() {
        return run();
    }

    @Override
    protected boolean search(Iterator<StackFrame> frames) {
        boolean reached = false;
        while (frames.hasNext()) {
            StackFrame frame = frames.next();
            boolean isConstructor =
                    frame.getDeclaringClass() == type && frame.getMethodName().equals(INIT);
            if (reached) {
                Integer line = isConstructor ? delegating.get(frame.getDescriptor()) : null;
                return line == null || (line != ANY_LINE && line != frame.getLineNumber());
            }
            reached = isConstructor;
        }
        return true;
    }

    private void note(MethodNode caller, String owner, String descriptor) {
        int pendingNews = 0;
        int line = ANY_LINE;
        int delegatesAt = ANY_LINE;
        boolean delegates = false;
        boolean creates = false;
        for (AbstractInsnNode at : caller.instructions) {
            if (at instanceof LineNumberNode number) {
                line = number.line;
            } else if (at.getOpcode() == Opcodes.NEW) {
                pendingNews++;
            } else if (at instanceof MethodInsnNode call && call.name.equals(INIT)) {
                boolean isThisOne = call.owner.equals(owner) && call.desc.equals(descriptor);
                if (pendingNews > 0) {
                    pendingNews--;
                    creates |= isThisOne;
                } else if (isThisOne) {
                    delegates = true;
                    delegatesAt = line;
                }
            }
        }
        if (delegates) {
            delegating.put(caller.desc, creates ? delegatesAt : ANY_LINE);
        }
    }
}
