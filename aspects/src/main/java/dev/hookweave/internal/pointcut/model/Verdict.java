package dev.hookweave.internal.pointcut.model;

import java.util.HashMap;
import java.util.Map;

/** How a term matches one method: the test that remains, and what it binds to each parameter of the advice. */
public record Verdict(Residue residue, Map<Integer, Source> bound) {
    public static final Verdict NEVER = new Verdict(Residue.Constant.FALSE, Map.of());
    public static final Verdict ALWAYS = new Verdict(Residue.Constant.TRUE, Map.of());

    public boolean isNever() {
        return residue == Residue.Constant.FALSE;
    }

    public Verdict and(Verdict other) {
        Map<Integer, Source> both = new HashMap<>(bound);
        both.putAll(other.bound);
        return new Verdict(residue.and(other.residue), both);
    }

    /** Where both match, the later alternative binds, as in Spring. */
    public Verdict or(Verdict later) {
        if (isNever() || later.residue == Residue.Constant.TRUE) {
            return later;
        }
        Map<Integer, Source> either = new HashMap<>(bound);
        for (Map.Entry<Integer, Source> entry : either.entrySet()) {
            Source preferred = later.bound.get(entry.getKey());
            if (preferred != null && !later.isNever()) {
                entry.setValue(new Source.Either(later.residue, preferred, entry.getValue()));
            }
        }
        return new Verdict(residue.or(later.residue), either);
    }
}
