package dev.hookweave.internal.pointcut.model;

import java.lang.annotation.Annotation;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What is left of a pointcut to test on each call, once the method is known. */
public sealed interface Residue {
    /** Stands for the receiver, where an argument's index is expected. */
    int SELF = -1;

    /** The same for the object whose method holds a use. The function for the arguments gives it. */
    int CALLER = -2;

    boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Context context);

    /** What a call's values do not tell. */
    interface Context {
        /** By an index into the pointcut's flows. */
        boolean isInFlow(int flow);

        /** By an index into the match's tests. */
        boolean passes(int test);
    }

    default Residue and(Residue other) {
        if (this == Constant.TRUE || other == Constant.FALSE) {
            return other;
        }
        return other == Constant.TRUE || this == Constant.FALSE ? this : new Both(this, other);
    }

    default Residue or(Residue other) {
        return negate().and(other.negate()).negate();
    }

    default Residue negate() {
        if (this instanceof Constant) {
            return this == Constant.TRUE ? Constant.FALSE : Constant.TRUE;
        }
        return this instanceof Not not ? not.negated : new Not(this);
    }

    enum Constant implements Residue {
        TRUE,
        FALSE;

        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Context context) {
            return this == TRUE;
        }
    }

    record Both(Residue left, Residue right) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Context context) {
            return left.test(self, argument, context) && right.test(self, argument, context);
        }
    }

    record Not(Residue negated) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Context context) {
            return !negated.test(self, argument, context);
        }
    }

    record InstanceOf(int index, Class<?> type) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Context context) {
            return type.isInstance(index == SELF ? self : argument.apply(index));
        }
    }

    record Annotated(int index, Class<? extends Annotation> annotation) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Context context) {
            Object value = index == SELF ? self : argument.apply(index);
            return value != null && value.getClass().isAnnotationPresent(annotation);
        }
    }

    record InFlow(int flow) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Context context) {
            return context.isInFlow(flow);
        }
    }

    /** An {@code if()}. One that has no index yet passes. */
    record Passes(int index) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Context context) {
            return index < 0 || context.passes(index);
        }
    }

    /** A test that the join point itself brings, whatever the pointcut. */
    record Occurs(BooleanSupplier check) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, Context context) {
            return check.getAsBoolean();
        }
    }
}
