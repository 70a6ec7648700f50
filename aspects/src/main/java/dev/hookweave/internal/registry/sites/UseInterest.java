package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.UseReach;
import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.Interest;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.Weaving;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps guards at the uses that standing hooks can reach, in loaded classes and in those to come. */
public final class UseInterest implements Interest {
    private static final UseInterest INSTANCE = new UseInterest();

    /** Replaced under the registry's lock. */
    private static volatile List<Need> needs = List.of();

    /** The hooks hold the reach, so it dies with them. */
    private static final class Need extends WeakReference<UseReach> {
        final boolean inJdk;
        volatile boolean met;

        /** Whether the last sweep found no hook. One that comes and goes in a loop must not search each time. */
        boolean idle;

        /** Whether it stays without a hook, for as long as someone holds its selection. */
        boolean kept;

        Need(UseReach reach) {
            super(reach);
            this.inJdk = reach.goesIntoJdk();
        }
    }

    private UseInterest() {}

    /**
     * Has the uses woven, unless they are already. The caller has a {@linkplain Guards#hold hold}.
     *
     * @param beforeWeaving gets the keys of the patterns that each loaded class needs, and may throw to refuse them
     */
    public static void require(UseReach reach, Consumer<Map<Class<?>, Set<String>>> beforeWeaving) {
        Need need = needOf(reach);
        if (!need.met) {
            Weaving.get().reachLoaded(() -> {
                Map<Class<?>, Set<String>> patterns = reach.patternsInLoadedClasses();
                beforeWeaving.accept(patterns);
                Guards.weaveUses(patterns);
            });
            need.met = true;
        }
    }

    /** Gives a loaded class the guards of uses that it lacks. The caller has a hold. */
    static void catchUp(Class<?> type) {
        Set<String> patterns = new HashSet<>();
        for (UseReach reach : reaches()) {
            patterns.addAll(reach.patternsIn(type));
        }
        if (!patterns.isEmpty()) {
            Guards.weaveUses(Map.of(type, patterns));
        }
    }

    /** Needs the registry's lock. */
    static void keep(MemberSet members) {
        for (Need need : needs) {
            UseReach reach = need.get();
            need.kept |= reach != null && reach.serves(members);
        }
    }

    static boolean any() {
        return !needs.isEmpty();
    }

    /** Whether a standing hook may need one of the guards that a class has at its uses. */
    static boolean needsGuardsIn(Sites holder) {
        if (needs.isEmpty()) {
            return false;
        }
        List<UsePattern> patterns = holder.declarations.weaveInfo.wantedUses();
        for (UseReach reach : reaches()) {
            for (UsePattern pattern : patterns) {
                if (reach.mayNeed(pattern)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Drops what no hook has needed since the sweep before. Needs the registry's lock, and that nobody has a hold. */
    static void sweep() {
        if (needs.isEmpty()) {
            return;
        }
        List<MemberSet> hooked = UseSites.hooked();
        List<Need> left = new ArrayList<>();
        for (Need need : needs) {
            UseReach reach = need.get();
            boolean idle = reach == null || (!need.kept && hooked.stream().noneMatch(reach::serves));
            if (!idle || !need.idle) {
                left.add(need);
            }
            need.idle = idle;
        }
        if (left.size() < needs.size()) {
            publish(left);
        }
    }

    static List<UseReach> reaches() {
        List<UseReach> reaches = new ArrayList<>();
        for (Need need : needs) {
            UseReach reach = need.get();
            if (reach != null) {
                reaches.add(reach);
            }
        }
        return reaches;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate")
    private static Need needOf(UseReach reach) {
        synchronized (RegistryLock.LOCK) {
            for (Need need : needs) {
                if (need.refersTo(reach)) {
                    need.idle = false;
                    return need;
                }
            }
            Need need = new Need(reach);
            List<Need> more = new ArrayList<>(needs);
            more.add(need);
            Sweeper.start();
            publish(more);
            Interests.version++;
            return need;
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate")
    private static void publish(List<Need> next) {
        int change = countInJdk(next) - countInJdk(needs);
        Interests.set(INSTANCE, !next.isEmpty());
        needs = next;
        Interests.inJdk += change;
    }

    private static int countInJdk(List<Need> all) {
        int count = 0;
        for (Need need : all) {
            count += need.inJdk ? 1 : 0;
        }
        return count;
    }

    @Override
    public boolean concernsUses() {
        return true;
    }

    @Override
    public Set<String> usesIn(Caller type, Outcome outcome) {
        Set<String> patterns = new HashSet<>();
        for (UseReach reach : reaches()) {
            patterns.addAll(reach.patternsIn(type, outcome));
        }
        return patterns;
    }

    @Override
    public void reach(Class<?> loaded) {
        Guards.catchUp(loaded);
    }

    @Override
    public @Nullable String typeName() {
        return null;
    }

    @Override
    public @Nullable Predicate<String> methodsIn(TypeOutline type, Outcome outcome) {
        return null;
    }

    @Override
    public boolean isImplementedBy(String nameAndArity) {
        return false;
    }

    @Override
    public void missed(String className, String method, String why) {}
}
