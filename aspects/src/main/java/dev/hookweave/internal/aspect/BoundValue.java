package dev.hookweave.internal.aspect;

import dev.hookweave.HookException;
import dev.hookweave.internal.pointcut.tree.Residue;
import dev.hookweave.internal.pointcut.tree.Source;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gets the value that a pointcut binds to one parameter of an advice. */
public interface BoundValue {
    @Nullable
    Object get(@Nullable Object self, IntFunction<@Nullable Object> argument, Flows flows);

    static BoundValue of(Source source, int slot, Class<?> wanted, Execution execution) {
        if (source instanceof Source.Value value) {
            int index = value.index();
            return index == Residue.SELF
                    ? (self, argument, flows) -> self
                    : (self, argument, flows) -> argument.apply(index);
        }
        if (source instanceof Source.ValueAnnotation annotation) {
            return (self, argument, flows) -> {
                Object value = annotation.index() == Residue.SELF ? self : argument.apply(annotation.index());
                return value == null ? null : value.getClass().getAnnotation(annotation.type());
            };
        }
        if (source instanceof Source.FromFlow from) {
            return (self, argument, flows) -> flows.bound(from.flow(), slot);
        }
        if (source instanceof Source.Either either) {
            BoundValue ifTrue = of(either.ifTrue(), slot, wanted, execution);
            BoundValue ifFalse = of(either.ifFalse(), slot, wanted, execution);
            return (self, argument, flows) ->
                    (either.condition().test(self, argument, flows) ? ifTrue : ifFalse).get(self, argument, flows);
        }
        Object constant = source instanceof Source.Declared declared
                ? (declared.onClass()
                                ? execution.owner()
                                : execution.reflected().get())
                        .getAnnotation(declared.type())
                : element((Source.Element) source, wanted, execution);
        return (self, argument, flows) -> constant;
    }

    /** AspectJ picks the element by its type, and among several of that type by the parameter's name. */
    private static @Nullable Object element(Source.Element element, Class<?> wanted, Execution execution) {
        Method chosen = null;
        for (Method candidate : element.type().getDeclaredMethods()) {
            if (candidate.getReturnType() == wanted
                    && (chosen == null || candidate.getName().equals(element.formal()))) {
                chosen = candidate;
            }
        }
        try {
            Objects.requireNonNull(chosen).trySetAccessible();
            return chosen.invoke(execution.reflected().get().getAnnotation(element.type()));
        } catch (ReflectiveOperationException e) {
            throw new HookException("Cannot read " + chosen + ". Open its package to Hookweave.", e);
        }
    }
}
