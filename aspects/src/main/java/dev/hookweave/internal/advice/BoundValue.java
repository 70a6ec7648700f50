package dev.hookweave.internal.advice;

import dev.hookweave.Call;
import dev.hookweave.HookException;
import dev.hookweave.internal.pointcut.model.Source;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gets the value that a pointcut binds to one parameter of an advice. */
interface BoundValue {
    @Nullable
    Object get(Call<?> call, @Nullable Change change, Flows flows);

    static BoundValue of(Source source, Execution execution) {
        if (source instanceof Source.Value value) {
            int index = value.index();
            return (call, change, flows) -> Change.value(call, change, index);
        }
        if (source instanceof Source.ValueAnnotation annotation) {
            return (call, change, flows) -> {
                Object value = Change.value(call, change, annotation.index());
                return value == null ? null : value.getClass().getAnnotation(annotation.type());
            };
        }
        if (source instanceof Source.FromFlow from) {
            return (call, change, flows) -> flows.bound(from.flow(), from.slot(), call);
        }
        if (source instanceof Source.Either either) {
            BoundValue ifTrue = of(either.ifTrue(), execution);
            BoundValue ifFalse = of(either.ifFalse(), execution);
            return (call, change, flows) -> {
                boolean holds = either.condition()
                        .test(Change.self(call, change), Change.arguments(call, change), flows.around(call, change));
                return (holds ? ifTrue : ifFalse).get(call, change, flows);
            };
        }
        Object constant = source instanceof Source.Declared declared
                ? execution.annotated(declared.bearer()).getAnnotation(declared.type())
                : element((Source.Element) source, execution);
        return (call, change, flows) -> constant;
    }

    /** AspectJ picks the element by its type, and among several of that type by the parameter's name. */
    private static @Nullable Object element(Source.Element element, Execution execution) {
        Method chosen = null;
        for (Method candidate : element.type().getDeclaredMethods()) {
            if (candidate
                            .getReturnType()
                            .descriptorString()
                            .equals(element.formal().descriptor())
                    && (chosen == null
                            || candidate.getName().equals(element.formal().name()))) {
                chosen = candidate;
            }
        }
        try {
            Objects.requireNonNull(chosen).trySetAccessible();
            return chosen.invoke(execution.annotated(Source.Bearer.MEMBER).getAnnotation(element.type()));
        } catch (ReflectiveOperationException e) {
            throw new HookException("Cannot read " + chosen + ". Open its package to Hookweave.", e);
        }
    }
}
