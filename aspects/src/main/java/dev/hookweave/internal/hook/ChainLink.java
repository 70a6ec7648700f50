package dev.hookweave.internal.hook;

import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.Interceptor;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.Pointcut;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One hook as it stands in the chain of one member.
 *
 * @param callback what runs, unless the hook wraps the body
 * @param interceptor what runs if it does
 * @param plain whether it needs only to be called, for every call
 * @param conditions the user's, and those that a pointcut or a {@code disableWhile} brings
 * @param placed whether it matters on which thread, or inside which calls, a call is made
 * @param counted whether it has {@code times} or {@code skip}
 * @param reentry the mark that stands while it runs, or zero
 * @param listener who hears of the hook's failures, if anyone
 * @param next for an interceptor, the index of the wrapper that it proceeds to, or {@link #TO_THE_BODY}
 */
@SuppressWarnings({"ArrayRecordComponent", "unchecked"}) // The selection's type parameter has checked the receiver.
public record ChainLink(
        Registration hook,
        Declared member,
        @Nullable Callback<Object> callback,
        @Nullable Interceptor<Object> interceptor,
        boolean plain,
        Condition<Object>[] conditions,
        boolean placed,
        boolean counted,
        long reentry,
        boolean logsFailures,
        boolean seesResult,
        @Nullable FailureListener listener,
        int next) {
    /** An index beyond all wrappers. */
    public static final int TO_THE_BODY = Integer.MAX_VALUE - 1;

    /** The {@link #next} of a replacement whose member can only be skipped. */
    public static final int NOWHERE = -1;

    /** Stands for no hook, and proceeds to the body. */
    @SuppressWarnings("NullAway")
    public static final ChainLink BODY =
            new ChainLink(null, null, null, null, true, null, false, false, 0, false, false, null, TO_THE_BODY);

    public static final ChainLink[] NONE = {};

    static final Condition<Object>[] NO_CONDITIONS = (Condition<Object>[]) new Condition<?>[0];

    /** Null if the hook has nothing for this member. */
    static @Nullable ChainLink of(Registration hook, Declared member, @Nullable Object self) {
        Object action = hook.action instanceof PerMember varying ? varying.actionFor(member) : hook.actionOn(self);
        if (action == null
                || !((action instanceof Observing observing && observing.onlyObserves()) || hook.step.suits(member))) {
            return null;
        }
        Modifiers modifiers = hook.modifiersOn(self);
        List<Condition<Object>> conditions = new ArrayList<>();
        Predicate<@Nullable Object> callerTest = hook.members.callerTest(member);
        if (callerTest != null) {
            conditions.add(new FromCaller(callerTest));
        }
        Pointcut pointcut = hook.action instanceof PerMember ? null : hook.members.pointcut();
        Match residue = pointcut == null ? null : hook.members.residue(member);
        if (pointcut != null && residue != null) {
            Marks.Tester tester = hook.marks.tester();
            conditions.add(
                    tester == null
                            ? new DynamicMatch(residue, pointcut.flows(), hook.marks)
                            : tester.at(member, pointcut, residue, hook.marks.flows()));
        }
        long outermost = hook.marks.outermost();
        if (outermost != 0 && !modifiers.conditions.isEmpty()) {
            conditions.add(new Marks.WasSet(outermost));
        } else {
            conditions.addAll(modifiers.conditions);
        }
        if (outermost != 0 && member.isConstructor() && NotDelegated.concerns(hook.members)) {
            conditions.add(new NotDelegated(hook, member));
        }
        if (action instanceof Adapters.Disabling disabling && disabling.condition() != null) {
            conditions.add(disabling);
        }
        boolean placed = modifiers.nameAThread() || hook.marks.confine();
        boolean logs = modifiers.logFailures && !hook.step.alters();
        FailureListener listener = hook.listener();
        boolean plain = listener == null
                && conditions.isEmpty()
                && !placed
                && !logs
                && !modifiers.count()
                && hook.marks.reentry() == 0;
        if (action instanceof Marks.Setter setter && !plain) {
            action = new Marks.NotingSetter(setter.mark());
        }
        return new ChainLink(
                hook,
                member,
                hook.step.wraps() ? null : Adapters.asCallback(hook, action, member),
                hook.step.wraps() ? (Interceptor<Object>) action : null,
                plain,
                conditions.toArray(NO_CONDITIONS),
                placed,
                modifiers.count(),
                hook.marks.reentry(),
                logs,
                hook.step.followsTheBody() && hook.step != Step.ERROR,
                listener,
                0);
    }

    /** Whether the hook admits a call that this thread began with so many marks standing. */
    public boolean admitsPlace(ThreadState thread, int base) {
        return hook.modifiers.admitThisThread() && (!hook.marks.confine() || hook.marks.admit(thread, base));
    }

    /** Whether it is plain, or would be if nobody listened. */
    boolean isUnmodified() {
        return conditions.length == 0 && !placed && !logsFailures && !counted && reentry == 0;
    }

    public boolean waitsForCompletion() {
        return hook.modifiers.onCompletion && hook.step.followsTheBody();
    }

    /** The observer as it runs when an outcome comes later, on any thread. */
    public ChainLink anywhere(boolean logs) {
        return new ChainLink(
                hook,
                member,
                callback,
                null,
                false,
                conditions,
                false,
                counted,
                reentry,
                logs,
                seesResult,
                listener,
                0);
    }

    /** A watcher with the callback for a call's beginning, where its modifiers apply, or for its end. */
    public ChainLink running(Callback<Object> other, boolean beginning) {
        return beginning
                ? new ChainLink(
                        hook,
                        member,
                        other,
                        null,
                        false,
                        conditions,
                        placed,
                        counted,
                        reentry,
                        logsFailures,
                        false,
                        listener,
                        0)
                : new ChainLink(
                        hook,
                        member,
                        other,
                        null,
                        false,
                        NO_CONDITIONS,
                        false,
                        false,
                        reentry,
                        logsFailures,
                        true,
                        listener,
                        0);
    }

    /** A plain link as it stands in a shared chain, where it names no hook or callback of any one object. */
    public ChainLink sharing(Registration standIn, Slot slot) {
        return new ChainLink(
                standIn,
                member,
                callback == null ? null : slot,
                interceptor == null ? null : slot,
                true,
                conditions,
                false,
                false,
                0,
                false,
                seesResult,
                null,
                next);
    }

    /** An interceptor's link as that of an observer with no modifier. */
    ChainLink observing(Callback<Object> observer) {
        return new ChainLink(
                hook, member, observer, null, plain, NO_CONDITIONS, false, false, 0, false, true, listener, 0);
    }

    /** A wrapper of Hookweave's own, in this hook's name. */
    ChainLink plainWrapper(Interceptor<Object> own) {
        return new ChainLink(hook, member, null, own, true, NO_CONDITIONS, false, false, 0, false, false, null, 0);
    }

    ChainLink wrappingWith(@Nullable Interceptor<Object> wrapper, int index) {
        return new ChainLink(
                hook,
                member,
                null,
                wrapper,
                plain,
                conditions,
                placed,
                counted,
                reentry,
                logsFailures,
                false,
                listener,
                index);
    }
}
