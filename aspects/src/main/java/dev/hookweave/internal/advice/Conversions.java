package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.HookException;
import dev.hookweave.internal.pointcut.Match;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.pointcut.model.Source;
import java.lang.invoke.MethodType;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** What the weaver makes of the values that an {@code @Around} advice returns and proceeds with. */
final class Conversions {
    /** The box of the method's result if that is primitive, or else null. */
    final @Nullable Class<?> resultBox;

    private final Advice advice;
    private final Execution execution;
    private final Type[] parameters;
    private final int resultSort;

    /** How many of {@code this} and {@code target} the advice binds. The weaver expects them before the arguments. */
    private final int receivers;

    /** Whether the last of those is the receiver. The {@code this} of a use is not, and cannot be changed. */
    final boolean bindsReceiver;

    Conversions(Advice advice, Match match, Execution execution) {
        this.advice = advice;
        this.execution = execution;
        this.parameters = Type.getArgumentTypes(execution.descriptor());
        this.resultSort = Type.getReturnType(execution.descriptor()).getSort();
        Object zero = convert(resultSort, null);
        this.resultBox = zero == null ? null : zero.getClass();
        Set<Boolean> designators = new HashSet<>();
        boolean bindsSelf = false;
        for (Source source : match.bound().values()) {
            if (source instanceof Source.Value value && value.index() < 0) {
                designators.add(value.isTarget());
                bindsSelf |= value.index() == Residue.SELF;
            }
        }
        this.receivers = designators.size();
        this.bindsReceiver = bindsSelf;
    }

    static Class<?> box(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    @Nullable
    Object result(@Nullable Object value) {
        return convert(resultSort, value);
    }

    /** How many of the given values are receivers: as the weaver has it, or none, as Spring has it. */
    int receiversAmong(@Nullable Object[] given) {
        return given.length == parameters.length || given.length < receivers ? 0 : receivers;
    }

    Object receiver(@Nullable Object given) {
        if (given == null || !execution.owner().isInstance(given)) {
            throw new HookException("The advice " + advice + " proceeded with "
                    + (given == null ? "null" : "a " + given.getClass().getName()) + " as the receiver of "
                    + execution.member() + ". Pass what it binds with this or target first, and then the arguments.");
        }
        return given;
    }

    /** As in the weaver, arguments that are left off the end stay as they are. */
    @Nullable
    Object[] arguments(@Nullable Object[] given, int from, IntFunction<@Nullable Object> current) {
        if (given.length - from > parameters.length) {
            throw new HookException("The advice " + advice + " proceeded with " + given.length + " values, but "
                    + execution.owner().getName() + "." + execution.name() + " has " + parameters.length
                    + " parameters. Pass one value for each parameter.");
        }
        @Nullable Object[] arguments = new Object[parameters.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] =
                    from + i < given.length ? convert(parameters[i].getSort(), given[from + i]) : current.apply(i);
        }
        return arguments;
    }

    /** A value that the advice has bound to the receiver or an argument replaces that. Any other changes nothing. */
    Change rebind(Match match, Call<?> call, @Nullable Change change, @Nullable Object[] given) {
        Object self = Change.self(call, change);
        @Nullable Object[] arguments = arguments(given, given.length, Change.arguments(call, change));
        for (Map.Entry<Integer, Source> bound : match.bound().entrySet()) {
            if (bound.getValue() instanceof Source.Value value) {
                Object other = given[bound.getKey()];
                if (value.index() >= 0) {
                    arguments[value.index()] = convert(parameters[value.index()].getSort(), other);
                } else if (value.index() == Residue.SELF) {
                    self = receiver(other);
                }
            }
        }
        return new Change(self, arguments);
    }

    /** Null is zero, and any number fits any numeric type. Other wrong values are left for the call to report. */
    private static @Nullable Object convert(int sort, @Nullable Object value) {
        if (value != null && !(value instanceof Number)) {
            return value;
        }
        Number number = value == null ? Integer.valueOf(0) : (Number) value;
        return switch (sort) {
            case Type.BOOLEAN -> value == null ? (Object) false : value;
            case Type.CHAR -> value == null ? Character.valueOf('\0') : value;
            case Type.BYTE -> (Object) number.byteValue();
            case Type.SHORT -> (Object) number.shortValue();
            case Type.INT -> (Object) number.intValue();
            case Type.LONG -> (Object) number.longValue();
            case Type.FLOAT -> (Object) number.floatValue();
            case Type.DOUBLE -> (Object) number.doubleValue();
            default -> value;
        };
    }
}
