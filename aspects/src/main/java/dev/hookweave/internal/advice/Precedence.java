package dev.hookweave.internal.advice;

import java.util.Comparator;
import java.util.List;

/** Orders the advice of one aspect at one method, as AspectJ's weaver does. */
final class Precedence {
    private Precedence() {}

    /** Outermost first. Where the weaver's rules contradict each other, and it gives up, the order is Spring's. */
    static List<Placement> order(List<Placement> placements) {
        Placement[] ordered = new Placement[placements.size()];
        for (Placement one : placements) {
            int further = 0;
            for (Placement other : placements) {
                further += other != one && encloses(other.advice, one.advice, placements) ? 1 : 0;
            }
            if (ordered[further] != null) {
                return placements.stream()
                        .sorted(Comparator.comparing((Placement placement) -> placement.advice.kind)
                                .thenComparing(placement -> placement.advice.method.getName()))
                        .toList();
            }
            ordered[further] = one;
        }
        return List.of(ordered);
    }

    /** The list has a subclass's advice before that of its superclass, which it always encloses. */
    private static boolean encloses(Advice outer, Advice inner, List<Placement> placements) {
        int at = 0;
        while (placements.get(at).advice != outer && placements.get(at).advice != inner) {
            at++;
        }
        boolean isEarlier = placements.get(at).advice == outer;
        boolean sameClass = outer.method.getDeclaringClass() == inner.method.getDeclaringClass();
        boolean reversed = sameClass && (outer.kind.isAfter() || inner.kind.isAfter());
        return isEarlier != reversed;
    }
}
