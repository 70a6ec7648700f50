package dev.hookweave.internal.advice;

import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.AspectOrder;
import dev.hookweave.internal.hook.PerMember;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Obstacles;
import dev.hookweave.internal.platform.Log;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attached aspect as the action of a hook. For each member it links the advice that applies there, so that all of
 * it comes and goes in one step.
 */
public final class AspectAction implements PerMember, Adapters.Adapter, AspectOrder.Ranked {
    private final Object aspect;
    private final AspectClass type;
    private final long[] marks;

    /** @param marks one for each flow of {@link AspectClass#pointcut} */
    public AspectAction(Object aspect, AspectClass type, long[] marks) {
        this.aspect = aspect;
        this.type = type;
        this.marks = marks;
    }

    @Override
    public Class<?> aspectClass() {
        return LazyAspect.classOf(aspect);
    }

    @Override
    public AspectOrder.@Nullable Declaration declaration() {
        return type.orders.isEmpty() ? null : type;
    }

    @Override
    public Object callback() {
        return aspect;
    }

    @Override
    public @Nullable Object actionFor(Declared member) {
        List<Placement> placements = placements(member);
        BoundAdvice step = null;
        for (int i = placements.size() - 1; i >= 0; i--) {
            Placement placement = placements.get(i);
            step = placement.prototype.copy(aspect, placement, flowsOf(placement), step);
        }
        return step;
    }

    @Override
    public boolean alters(Declared member) {
        for (Placement placement : placements(member)) {
            if (placement.isAround()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<String> partsAt(Declared member) {
        List<String> parts = new ArrayList<>();
        for (Placement placement : placements(member)) {
            parts.add(placement.advice + (placement.isUnconditional() ? "" : ", for the calls that match"));
        }
        return parts;
    }

    @Override
    public String toString() {
        return "aspect " + aspectClass().getName();
    }

    private List<Placement> placements(Declared member) {

        List<Placement> placements = type.at(member);
        if (!member.isOnlyObservable()) {
            return placements;
        }
        List<Placement> observers = new ArrayList<>();
        for (Placement placement : placements) {
            if (placement.isAround()) {
                Log.once("warning: the advice " + placement.advice + " passes over " + member
                        + ", which can only be observed: " + Obstacles.toWrapping(member) + ".");
            } else {
                observers.add(placement);
            }
        }
        return observers;
    }

    private Flows flowsOf(Placement placement) {
        Advice advice = placement.advice;
        int from = 0;
        for (Advice earlier : type.advice.subList(0, type.advice.indexOf(advice))) {
            from += earlier.pointcut.flows().size();
        }
        int to = from + advice.pointcut.flows().size();
        return new Flows(advice.pointcut, Arrays.copyOfRange(marks, from, to), placement.tests, aspect);
    }
}
