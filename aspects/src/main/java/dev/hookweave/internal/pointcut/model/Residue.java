package dev.hookweave.internal.pointcut.model;

import java.lang.annotation.Annotation;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What is left of a pointcut to test on each call, once the method is known. */
public sealed interface Residue {
    /** Stands for the receiver, where an argument's index is expected. */
    int SELF = -1;

    /** The same for the object whose method holds a use. The function for the arguments gives it. */
    int CALLER = -2;

    boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow);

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
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow) {
            return this == TRUE;
        }
    }

    record Both(Residue left, Residue right) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow) {
            return left.test(self, argument, inFlow) && right.test(self, argument, inFlow);
        }
    }

    record Not(Residue negated) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow) {
            return !negated.test(self, argument, inFlow);
        }
    }

    record InstanceOf(int index, Class<?> type) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow) {
            return type.isInstance(index == SELF ? self : argument.apply(index));
        }
    }

    record Annotated(int index, Class<? extends Annotation> annotation) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow) {
            Object value = index == SELF ? self : argument.apply(index);
            return value != null && value.getClass().isAnnotationPresent(annotation);
        }
    }

    record InFlow(int flow) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow) {
            return inFlow.test(flow);
        }
    }

    /** A test that the join point itself brings, whatever the pointcut. */
    record Occurs(BooleanSupplier check) implements Residue {
        @Override
        public boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow) {
            return check.getAsBoolean();
        }
    }
}
