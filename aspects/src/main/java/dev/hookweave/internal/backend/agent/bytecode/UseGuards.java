package dev.hookweave.internal.backend.agent.bytecode;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.*;

/**
 * Weaves the uses in one method. A constructor's are woven in two steps, as its code after {@code super(...)} can be
 * copied for {@code proceed} only while the code before it sets no local variable.
 */
final class UseGuards {
    private final ClassNode type;
    private final MethodNode method;
    private final WovenClass entry;
    private final Map<AbstractInsnNode, Use> inBody;
    private final Map<AbstractInsnNode, Use> beforeSuper = new LinkedHashMap<>();

    UseGuards(ClassNode type, MethodNode method, WovenClass entry, List<UsePattern> patterns) {
        this.type = type;
        this.method = method;
        this.entry = entry;
        this.inBody = Uses.in(type, method, RelayCalls.hasGuardedUses(method) ? List.of() : patterns);
        List<AbstractInsnNode> superCalls = inBody.isEmpty() ? List.of() : Constructors.superCalls(method);
        if (!superCalls.isEmpty()) {
            for (AbstractInsnNode at = superCalls.get(superCalls.size() - 1); at != null; at = at.getPrevious()) {
                Use use = inBody.remove(at);
                if (use != null) {
                    beforeSuper.put(at, use);
                }
            }
        }
    }

    boolean isEmpty() {
        return inBody.isEmpty() && beforeSuper.isEmpty();
    }

    void insertInBody() {
        insert(inBody, !Code.isStatic(method) && keepsThis());
    }

    void insertBeforeSuper() {
        insert(beforeSuper, false);
    }

    private void insert(Map<AbstractInsnNode, Use> uses, boolean inThis) {
        if (uses.isEmpty()) {
            return;
        }
        boolean framed = Frames.areUsedIn(type, method);
        Map<AbstractInsnNode, UseFrames> frames = framed ? UseFrames.around(uses.keySet(), type, method) : Map.of();
        int firstSlot = method.maxLocals;
        for (Map.Entry<AbstractInsnNode, Use> found : uses.entrySet()) {
            AbstractInsnNode at = found.getKey();
            Use use = found.getValue();
            if (at instanceof InvokeDynamicInsnNode reference) {
                // Linking one in the JDK could run the very code that is being linked.
                if (!entry.inJdk) {
                    RelayCalls.guardReference(reference, use.wrappable(true).key());
                }
            } else if (!framed || frames.containsKey(at)) {
                UseGuard guard = new UseGuard(method, at, use, frames.get(at), firstSlot);
                boolean wrappable = use.wrappable() && guard.canWrap();
                InsnList handler =
                        RelayCalls.handler(type, entry, use.wrappable(wrappable).key());
                method.maxLocals = Math.max(method.maxLocals, guard.insert(handler, wrappable, inThis));
            }
        }
        method.maxStack += UseGuard.STACK_NEEDED;
    }

    /** An optimiser may give the local of {@code this} to another variable. */
    private boolean keepsThis() {
        for (AbstractInsnNode at : method.instructions) {
            if (at instanceof VarInsnNode store
                    && store.var == 0
                    && at.getOpcode() >= ISTORE
                    && at.getOpcode() <= ASTORE) {
                return false;
            }
        }
        return true;
    }
}
