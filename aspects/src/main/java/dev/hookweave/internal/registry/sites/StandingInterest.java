package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.select.FutureReach;
import dev.hookweave.internal.spi.Interest;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the hooks on one type or pointcut need of future classes. It changes under the registry's lock only. */
final class StandingInterest implements Interest {
    /** One for all the hooks that need the same. */
    private static final class Need {
        final FutureReach reach;
        final String origin;
        int hooks;

        Need(FutureReach reach, String origin) {
            this.reach = reach;
            this.origin = origin;
        }
    }

    private final @Nullable String typeName;
    private final Map<String, Need> needs = new ConcurrentHashMap<>(2);

    StandingInterest(@Nullable String typeName) {
        this.typeName = typeName;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate")
    void add(FutureReach reach, String origin) {
        Need need = needs.get(reach.key());
        if (need == null) {
            need = new Need(reach, origin);
            Interests.set(this, true);
            needs.put(reach.key(), need);
            Interests.inJdk += reach.goesIntoJdk() ? 1 : 0;
            Interests.version++;
        }
        need.hooks++;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate")
    void remove(FutureReach reach) {
        Need need = needs.get(reach.key());
        if (need != null && --need.hooks == 0) {
            needs.remove(reach.key());
            Interests.inJdk -= need.reach.goesIntoJdk() ? 1 : 0;
            Interests.set(this, !needs.isEmpty());
        }
    }

    @Override
    public @Nullable String typeName() {
        return typeName;
    }

    @Override
    public @Nullable Predicate<String> methodsIn(TypeOutline type, Outcome outcome) {
        List<Predicate<String>> tests = new ArrayList<>();
        for (Need need : needs.values()) {
            Predicate<String> test = need.reach.methodsIn(type, outcome);
            if (test != null) {
                tests.add(test);
            }
        }
        return tests.isEmpty() ? null : new AnyOf(tests);
    }

    @Override
    public boolean mayMatchGenerated(TypeOutline type, String method) {
        for (Need need : needs.values()) {
            if (need.reach.mayMatchGenerated(type, method)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isImplementedBy(String nameAndArity) {
        for (Need need : needs.values()) {
            if (need.reach.isImplementedBy(nameAndArity)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void missed(String className, String method, String why) {
        for (Need need : needs.values()) {
            Log.missedImplementation(String.valueOf(typeName), need.origin, className, method, why);
        }
    }

    @Override
    public void reach(Class<?> loaded) {
        Guards.catchUp(loaded);
    }

    private record AnyOf(List<Predicate<String>> tests) implements Predicate<String> {
        @Override
        public boolean test(String name) {
            for (Predicate<String> test : tests) {
                if (test.test(name)) {
                    return true;
                }
            }
            return false;
        }
    }
}
