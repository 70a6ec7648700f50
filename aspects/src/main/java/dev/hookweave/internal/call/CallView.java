package dev.hookweave.internal.call;

import dev.hookweave.Invocation;
import dev.hookweave.internal.hook.AspectCall;
import dev.hookweave.internal.hook.BoundChain;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.ChainLink;
import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Slot;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.RelayBase;
import java.lang.reflect.Member;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call as one hook sees it. No field changes once the hook has seen the view. */
@SuppressWarnings({"unchecked", "NullAway"}) // Each field is set in the role that reads it.
abstract class CallView extends RelayBase implements Invocation<Object>, Marks.Nested, Slot.Filler, AspectCall {
    /** Null in a tuned copy, which has them as constants. */
    SiteConstants constants;

    @Nullable
    Object receiver;

    /** The call's chain, or a {@link BoundChain} that holds it. */
    Object context;

    ChainLink link;

    // The outcome. A primitive result may be given by its bits, and is then boxed only for a hook that asks.
    @Nullable
    Object result;

    long resultBits;

    @Nullable
    Throwable failure;

    abstract Signature signature();

    /** A copy for another hook. The type is {@code Object} so that the JIT keeps the exact class in view. */
    abstract Object viewFor(ChainLink viewer);

    /** Runs one observer or more. The first is handed this very view, so the caller must not change it afterwards. */
    abstract void observe(ChainLink first, ChainLink[] observers, int firstPlace) throws Throwable;

    /** Runs the {@code after} and {@code result} hooks of a chain, or its {@code error} hooks, as {@link #observe} does. */
    abstract void conclude(Chain chain, boolean failed) throws Throwable;

    @Override
    public void runErrorHooks(ChainLink[] errors, Throwable thrown) throws Throwable {
        for (ChainLink error : errors) {
            CallView failed = (CallView) viewFor(error);
            failed.result = null;
            failed.failure = thrown;
            try {
                failed.observe(error, ChainLink.NONE, 0);
            } catch (Throwable second) {
                throw Faults.suppressing(second, thrown);
            }
        }
    }

    @Override
    public int base() {
        return context instanceof Chain.Pending pending ? pending.base : Integer.MAX_VALUE;
    }

    @Override
    public Chain.Pending pending() {
        return (Chain.Pending) context;
    }

    @Override
    public Object callback(int index) {
        return ((BoundChain) context).callback(index);
    }

    @Override
    public Object self() {
        return receiver;
    }

    @Override
    public Member member() {
        Declared member = signature().member();
        // The guard of a virtual call stands ahead of dispatch.
        return Faults.reflected(
                member.place == null || member.place.isSpecial() || receiver == null
                        ? member
                        : Overriding.implementation(receiver.getClass(), member.place.target(), member.owner));
    }

    @Override
    public Declared declared() {
        return signature().member();
    }

    @Override
    public @Nullable Object caller() {
        return caller;
    }

    @Override
    public List<@Nullable Object> args() {
        return Collections.unmodifiableList(Arrays.asList(boxedArguments()));
    }

    @Override
    public @Nullable Object arg(int index) {
        return Primitives.box(sortAt(index), reference(index), bits(index));
    }

    @Override
    public <A> A arg(int index, Class<A> type) {
        Object argument = Primitives.box(sortAt(index), reference(index), bits(index));
        if (argument == null ? type.isPrimitive() : !Primitives.boxed(type).isInstance(argument)) {
            throw Faults.wrongArgumentType(signature().member(), link.hook(), index, type, argument);
        }
        return (A) argument;
    }

    @Override
    public @Nullable Object result() {
        if (!link.seesResult()) {
            throw Faults.noResult(signature().member(), link.hook());
        }
        return result != null || failure != null
                ? result
                : Primitives.box(signature().resultSort(), null, resultBits);
    }

    @Override
    public @Nullable Throwable failure() {
        if (failure == null && link.hook().step == Step.MARK) {
            throw Faults.noOutcomeYet(signature().member(), link.hook());
        }
        return failure;
    }

    @Override
    public Duration elapsed() {
        return Duration.ofNanos(elapsedNanos());
    }

    @Override
    public long elapsedNanos() {
        long elapsed = context instanceof Ending ending ? ending.elapsed : Ending.RUNNING;
        if (elapsed == Ending.RUNNING) {
            throw Faults.notTimed(signature().member(), link.hook());
        }
        return elapsed;
    }

    @Override
    public @Nullable Object proceedWith(@Nullable Object... args) throws Throwable {
        // A lone null reaches a varargs method as no array at all.
        return proceedOn(receiver, args == null ? new Object[] {null} : args);
    }

    @Override
    public @Nullable Object proceedOn(@Nullable Object self, @Nullable Object[] given) throws Throwable {
        // The body's handle casts nothing, so what has been checked here must not change any more.
        @Nullable Object[] arguments = given.clone();
        Faults.checkArguments(signature().member(), link.hook(), arguments);
        CallView other = (CallView) viewFor(link);
        other.receiver = self == receiver ? self : signature().member().owner.cast(self);
        other.assign(arguments);
        return other.proceed();
    }

    @Override
    public @Nullable Object proceedWithArg(int index, @Nullable Object value) throws Throwable {
        sortAt(index);
        @Nullable Object[] args = boxedArguments();
        args[index] = value;
        return proceedWith(args);
    }

    @Override
    public String toString() {
        return "call of " + signature().member()
                + (signature().arity() == 0 ? "" : " with " + ArgumentText.of(boxedArguments()));
    }

    /** The JIT removes an array that does not escape only if no loop fills it. */
    @Override
    public final @Nullable Object[] boxedArguments() {
        Signature signature = signature();
        @Nullable Object[] all = new Object[signature.arity()];
        if (all.length > 0) {
            all[0] = Primitives.box(signature.sort(0), reference0, bits0);
        }
        if (all.length > 1) {
            all[1] = Primitives.box(signature.sort(1), reference1, bits1);
        }
        if (all.length > 2) {
            all[2] = Primitives.box(signature.sort(2), reference2, bits2);
        }
        if (all.length > 3) {
            all[3] = Primitives.box(signature.sort(3), reference3, bits3);
        }
        if (more != null) {
            System.arraycopy(more, 0, all, Names.FLAT_ARGUMENTS, more.length);
        }
        return all;
    }

    /** Gives a call that nobody has seen yet its arguments, whose types have been checked. */
    final void assign(@Nullable Object[] all) {
        Signature signature = signature();
        reference0 = all.length > 0 ? all[0] : null;
        reference1 = all.length > 1 ? all[1] : null;
        reference2 = all.length > 2 ? all[2] : null;
        reference3 = all.length > 3 ? all[3] : null;
        bits0 = Primitives.bits(signature.sort(0), reference0);
        bits1 = Primitives.bits(signature.sort(1), reference1);
        bits2 = Primitives.bits(signature.sort(2), reference2);
        bits3 = Primitives.bits(signature.sort(3), reference3);
        more = all.length > Names.FLAT_ARGUMENTS
                ? Arrays.copyOfRange(all, Names.FLAT_ARGUMENTS, all.length, Object[].class)
                : null;
    }

    private @Nullable Object reference(int index) {
        return switch (index) {
            case 0 -> reference0;
            case 1 -> reference1;
            case 2 -> reference2;
            case 3 -> reference3;
            default -> more[index - Names.FLAT_ARGUMENTS];
        };
    }

    private long bits(int index) {
        return switch (index) {
            case 0 -> bits0;
            case 1 -> bits1;
            case 2 -> bits2;
            default -> bits3;
        };
    }

    private int sortAt(int index) {
        Signature signature = signature();
        if (index < 0 || index >= signature.arity()) {
            throw Faults.noSuchArgument(signature.member(), link.hook(), index);
        }
        return signature.sort(index);
    }
}
