package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.StackSearch;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.spi.WeaveInfo.Delegation;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.function.BooleanSupplier;

/**
 * Tells whether a constructor is the first of its class to run for an object, and was not reached by {@code this(...)}.
 * The object's initialisation is a join point of that constructor alone.
 */
final class FirstConstructor extends StackSearch implements BooleanSupplier {
    private final Declared constructor;

    private FirstConstructor(Declared constructor) {
        this.constructor = constructor;
    }

    static Residue test(Declared constructor) {
        long all = constructor.declarations.members.stream()
                .filter(Declared::isConstructor)
                .count();
        return all == 1 ? Residue.Constant.TRUE : new Residue.Occurs(new FirstConstructor(constructor));
    }

    /** Only a constructor to which another delegates has to look at the stack. */
    @Override
    public boolean getAsBoolean() {
        for (Delegation delegation : constructor.declarations.weaveInfo.delegations) {
            if (delegation.callee().equals(constructor.descriptor)) {
                return run();
            }
        }
        return true;
    }

    /** A constructor that the compiler generated takes no guard, so the one that it calls stands in for it. */
    @Override
    protected boolean search(Iterator<StackFrame> frames) {
        String callee = null;
        while (frames.hasNext()) {
            StackFrame frame = frames.next();
            Declared caller = frame.getDeclaringClass() == constructor.owner
                            && frame.getMethodName().equals("<init>")
                    ? constructor.declarations.member("<init>" + frame.getDescriptor())
                    : null;
            if (callee != null && (caller == null || !delegates(frame, callee))) {
                return true;
            } else if (callee != null && caller != null && !caller.isCompilerGenerated()) {
                return false;
            }
            callee = caller == null ? null : caller.descriptor;
        }
        return true;
    }

    private boolean delegates(StackFrame caller, String callee) {
        for (Delegation delegation : constructor.declarations.weaveInfo.delegations) {
            if (delegation.callee().equals(callee) && delegation.caller().equals(caller.getDescriptor())) {
                return delegation.line() == null || delegation.line() == caller.getLineNumber();
            }
        }
        return false;
    }
}
