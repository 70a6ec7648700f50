package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.Condition;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.StackSearch;
import dev.hookweave.internal.select.MemberSet;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;

/**
 * Keeps an {@code outermost} hook from firing in a constructor that a selected one has called, as with
 * {@code this(...)}. The caller has set no mark by then, because its guard follows that call.
 */
record NotDelegated(Registration hook, Declared constructor) implements Condition<Object> {
    private static final String INIT = "<init>";

    static boolean concerns(MemberSet members) {
        return members.isSweeping() || members.listed().size() > 1;
    }

    @Override
    public boolean test(Call<Object> call) {
        return !new SelectedCaller(this, call.self().getClass()).run();
    }

    private static final class SelectedCaller extends StackSearch {
        private final NotDelegated of;
        private final Class<?> receiver;

        SelectedCaller(NotDelegated of, Class<?> receiver) {
            this.of = of;
            this.receiver = receiver;
        }

        /** It skips to the constructor's own frame, and then looks at the constructors that directly follow it. */
        @Override
        protected boolean search(Iterator<StackFrame> frames) {
            boolean reached = false;
            while (frames.hasNext()) {
                StackFrame frame = frames.next();
                Class<?> type = frame.getDeclaringClass();
                if (!frame.getMethodName().equals(INIT)) {
                    if (reached) {
                        return false;
                    }
                } else if (!reached) {
                    reached = type == of.constructor.owner;
                } else if (type.isAssignableFrom(receiver)) {
                    Declared caller = Declarations.of(type).member(INIT + frame.getDescriptor());
                    if (caller != null && caller.isHookable() && of.hook.members.fires(caller, receiver)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
