package dev.hookweave.internal.hook;

import dev.hookweave.Call;
import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Obstacles;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.platform.Headroom;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.select.Refusals;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a hook can do wrong during a call, and the words for it. {@link Refusals} has those for registration. */
public final class Faults {
    /** A mark that {@link Marks#next} never reaches. */
    private static final long LOGGING = Long.MAX_VALUE;

    /** Enough for the JDK to start its logging, whose classes stay broken for good if that overflows the stack. */
    private static final int FRAMES_FOR_LOGGING = 1_000;

    private Faults() {}

    /** For a result that is no instance of the member's return type. */
    public static void checkOddResult(Declared member, Registration hook, @Nullable Object result) {
        Class<?> expected = member.type().returnType();
        if (!LooseArrays.fits(expected, result) || (result == null && member.kind == Kind.CREATION)) {
            throw wrongResult(member, hook, expected, result);
        }
    }

    static HookException wrongResult(Declared member, Registration hook, Class<?> expected, @Nullable Object result) {
        return faultInResult(
                hook,
                "returned " + typeOf(result) + " for " + member + ", which returns " + expected.getTypeName()
                        + ". Return a value of that type, or the result of call.proceed().");
    }

    static HookException answeredWhileSuspended(Declared member, Registration hook, @Nullable Throwable cause) {
        HookException fault = fault(
                hook,
                "did not return what proceed() gave it, although " + member + " had suspended, so that this was"
                        + " COROUTINE_SUSPENDED and not the result. Return it as it is, and read the outcome in an after, result, error"
                        + " or always hook. To give another result, use a replace that does not proceed.");
        fault.initCause(cause);
        return fault;
    }

    static HookException proceededWhileSuspended(Declared member, Registration hook) {
        return fault(
                hook,
                "proceeded again in " + member + ", which had suspended and not ended, so its caller would be resumed"
                        + " twice. Repeat the call in its caller, or give proceedWith a Continuation of your own as the last argument.");
    }

    public static void warnOfLostOutcome(Declared member, Registration hook) {
        String obstacle = Obstacles.toWrapping(member);
        Log.once("warning: " + describe(hook) + " misses the end of a call of " + member
                + ", which has suspended, because "
                + (obstacle == null
                        ? "its caller passed no continuation. Pass one."
                        : obstacle + ". Hook the function's body."));
    }

    /** For a result other than null or the new object. As in AspectJ, what advice returns there is ignored. */
    public static void checkResultOfConstructor(Declared constructor, Registration hook, Object result) {
        if (result != Adapters.NOTHING && !(hook.action instanceof PerMember)) {
            throw faultInResult(
                    hook,
                    "returned a " + typeOf(result) + " for " + constructor + ", but a constructor only fills in"
                            + " the object that new has made. To hand out another object, hook creations() instead.");
        }
    }

    public static HookException wrongArgumentType(
            Declared member, Registration hook, int index, Class<?> asked, @Nullable Object argument) {
        return fault(
                hook,
                "asked for argument " + index + " of " + member + " as " + asked.getTypeName() + ", but it is "
                        + typeOf(argument) + ". Ask for its own type, or select one overload with withParameters.");
    }

    static HookException wrongResultType(Declared member, Registration hook, Class<?> asked, @Nullable Object result) {
        return fault(
                hook,
                "asked for the result of " + member + " as " + asked.getTypeName() + ", but it is " + typeOf(result)
                        + ". Cast the method reference to a type that fits every call.");
    }

    public static HookException noSuchArgument(Declared member, Registration hook, int index) {
        return fault(
                hook,
                "asked for argument " + index + " of " + member + ", which has " + member.arity()
                        + ". Count from 0, or select one overload with withParameters.");
    }

    public static void checkArguments(Declared member, Registration hook, @Nullable Object[] arguments) {
        List<Class<?>> types = member.type().parameterList();
        if (arguments.length != types.size()) {
            throw fault(
                    hook,
                    "passed " + arguments.length + " arguments to " + member + ", which takes " + types.size()
                            + ". Give proceedWith every argument, without the receiver.");
        }
        for (int i = 0; i < arguments.length; i++) {
            Class<?> type = types.get(i);
            Object argument = arguments[i];
            if (argument == null
                    ? type.isPrimitive()
                    : !Primitives.boxed(type).isInstance(argument) && !LooseArrays.fits(type, argument)) {
                throw fault(
                        hook,
                        "passed " + typeOf(argument) + " as argument " + i + " of " + member + ", which takes "
                                + type.getTypeName() + " there. Give proceedWith a value of that type.");
            }
        }
    }

    public static HookException noResult(Declared member, Registration hook) {
        if (hook.step == Step.MARK) {
            return noOutcomeYet(member, hook);
        }
        return fault(
                hook,
                "asked for the result of " + member + ", which has not returned. Ask in an after or always hook, or"
                        + " take what proceed() returns.");
    }

    public static HookException noOutcomeYet(Declared member, Registration mark) {
        return new HookException("A condition of the hook registered at " + mark.origin + " asked how a call of "
                + member + " has ended, but outermost() and inside() ask their conditions when a call begins. Test the"
                + " outcome in the callback.");
    }

    public static HookException cannotProceed(Declared member, Registration hook) {
        if (hook.step.wraps()) {
            return fault(
                    hook,
                    "tried to proceed in " + member + ", which can only be skipped: " + Obstacles.toWrapping(member)
                            + ". Use when(...) to choose the calls to skip, or an observer such as before or after"
                            + (member.isConstructor() ? ", or creations() to change the arguments." : "."));
        }
        return fault(hook, "tried to proceed in " + member + ", which only around and replace hooks can do.");
    }

    static HookException nothingToThrow(Call<?> call) {
        return new HookException("The call of " + call.member().getName()
                + " is disabled, but the supplier of its failure returned null. Return" + " the exception to throw.");
    }

    public static Member reflected(Declared member) {
        Member reflected = member.reflected();
        if (reflected == null) {
            throw new HookException("Reflection cannot describe " + member + ", because its class names a class that is"
                    + " absent. Put that class on the class path, or do without the Member.");
        }
        return reflected;
    }

    public static Throwable suppressing(Throwable failure, Throwable earlier) {
        if (failure != earlier && failure.getCause() != earlier) {
            failure.addSuppressed(earlier);
        }
        return failure;
    }

    public static HookException tooWideForSuper(Declared member) {
        return new HookException(
                "Cannot proceed in " + member
                        + ", because an override has called it through super, and it has too many parameters for such a call to be repeated. Use an observer such as before or after.");
    }

    public static HookException notTimed(Declared member, Registration hook) {
        return fault(
                hook,
                "asked for elapsed() of " + member
                        + ", which is measured only for always hooks, and for the hooks that wait under onCompletion(). Use always.");
    }

    /** Throws nothing. A failure that the logging itself causes is not logged again, as that would never end. */
    public static void log(Declared member, Registration hook, Throwable failure) {
        ThreadState thread = ThreadState.current();
        int depth = thread.depth;
        if (thread.has(LOGGING, depth)) {
            return;
        }
        String message = describe(hook) + " failed in " + member + "; the call goes on";
        try {
            thread.push(LOGGING);
            Headroom.onStack(FRAMES_FOR_LOGGING);
            System.getLogger("dev.hookweave").log(System.Logger.Level.WARNING, message, failure);
        } catch (Throwable inTheLogger) {
            Log.once("warning: " + message + ". Logging " + failure.getClass().getName() + " threw "
                    + Log.describe(inTheLogger));
        } finally {
            thread.depth = depth;
        }
    }

    /** The callback has returned by now, so its listener would not hear of this otherwise. */
    private static HookException faultInResult(Registration hook, String what) {
        HookException fault = fault(hook, what);
        FailureListener listener = hook.listener();
        if (listener != null) {
            listener.callbackFailed(fault);
        }
        return fault;
    }

    private static HookException fault(Registration hook, String what) {
        return new HookException(describe(hook) + " " + what);
    }

    private static String describe(Registration hook) {
        return "The " + hook.step + " hook" + (hook.owner() == null ? "" : " of " + hook.owner()) + " registered at "
                + hook.origin;
    }

    private static String typeOf(@Nullable Object value) {
        if (value == Adapters.NOTHING) {
            return "nothing (it is a replaceVoid)";
        }
        return value == null ? "null" : value.getClass().getTypeName();
    }
}
