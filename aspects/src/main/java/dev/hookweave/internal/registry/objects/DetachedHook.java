package dev.hookweave.internal.registry.objects;

import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A hook whose lambdas capture its target, on an object that cannot hold its hooks itself. The table that holds it
 * would keep the object alive through them, so it keeps them {@linkplain DetachedLambda without the target}.
 */
@SuppressWarnings("ReferenceEquality") // Callbacks are compared by identity.
public final class DetachedHook extends StandingHook {
    private final List<DetachedLambda> lambdas;

    private DetachedHook(StandingHook whole, Object action, Modifiers modifiers, List<DetachedLambda> lambdas) {
        super(whole.step, action, whole.members, modifiers, whole.marks, whole.owner(), whole.keeper(), whole.origin);
        this.lambdas = lambdas;
    }

    /** The hook, which nobody has seen yet, or one in its place that does not keep the subject alive. */
    public static StandingHook of(StandingHook whole, Subject subject) {
        Object target = subject.object;
        if (target == null || ObjectTable.of(subject.type).hasField()) {
            return whole;
        }
        Detaching detaching = new Detaching(target, new ArrayList<>(0));
        Object action = Adapters.map(whole.action, detaching);
        Modifiers modifiers = whole.modifiers.mapConditions(detaching);
        return detaching.found.isEmpty()
                ? whole
                : new DetachedHook(whole, action, modifiers, List.copyOf(detaching.found));
    }

    @Override
    public Object actionOn(@Nullable Object self) {
        return self == null ? action : Adapters.map(action, new Attaching(self, lambdas));
    }

    @Override
    public Modifiers modifiersOn(@Nullable Object self) {
        return self == null ? modifiers : modifiers.mapConditions(new Attaching(self, lambdas));
    }

    @Override
    public boolean hasCallback(Object callback) {
        return super.hasCallback(callback) || callback() == DetachedLambda.blankOf(callback);
    }

    private record Detaching(Object target, List<DetachedLambda> found) implements UnaryOperator<Object> {
        @Override
        public Object apply(Object callback) {
            DetachedLambda lambda = DetachedLambda.of(callback, target);
            if (lambda == null) {
                return callback;
            }
            found.add(lambda);
            return lambda.blank;
        }
    }

    private record Attaching(Object target, List<DetachedLambda> lambdas) implements UnaryOperator<Object> {
        @Override
        public Object apply(Object callback) {
            for (DetachedLambda lambda : lambdas) {
                if (lambda.blank == callback) {
                    return lambda.attachedTo(target);
                }
            }
            return callback;
        }
    }
}
