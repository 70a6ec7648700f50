package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.registry.store.HookSet;
import dev.hookweave.internal.registry.store.HookStore;
import dev.hookweave.internal.registry.store.Removal;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.registry.store.WaitingHook;
import dev.hookweave.internal.select.ClassName;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.Interest;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The hooks that give a class by its name. Such a class gets them as its definition ends. For the definitions that cannot
 * wait for that, it also gets guards as it loads, and the first of those to run brings the hooks.
 */
public final class WaitingHooks implements HookStore, Interest {
    public static final WaitingHooks STORE = new WaitingHooks();

    /** Oldest first. Replaced under the registry's lock. */
    private static volatile List<WaitingHook> waiting = List.of();

    private WaitingHooks() {}

    public static List<WaitingHook> on(ClassName name) {
        List<WaitingHook> found = new ArrayList<>();
        for (WaitingHook hook : waiting) {
            if (hook.plan.name().isSameAs(name)) {
                found.add(hook);
            }
        }
        return found;
    }

    /** Brings the hooks to a loaded class and its supertypes, if they have the name. */
    static void bindTo(Class<?> type) {
        for (WaitingHook hook : waiting) {
            for (Class<?> supertype : Declarations.supertypes(type)) {
                if (hook.plan.name().matches(supertype.getName())) {
                    hook.reachOrWarn(supertype);
                }
            }
        }
    }

    /** The same, and to the classes whose members it may use. */
    static void catchUp(Class<?> type) {
        bindTo(type);
        for (WaitingHook hook : waiting) {
            Class<?> used = usedBy(type, hook.plan);
            if (used != null) {
                hook.reachOrWarn(used);
            }
        }
    }

    /** Loads the named class if this one may use it. The use would load it too, but in a method that keeps its code. */
    public static @Nullable Class<?> usedBy(Class<?> type, WaitingHook.Plan plan) {
        boolean uses = plan.maySelectUses()
                && !type.isArray()
                && Weaving.get().outcome(type).isOrdinary()
                && anySelected(Weaving.get().references(type), type.getName(), plan);
        return uses ? plan.name().in(type.getClassLoader()) : null;
    }

    private static boolean anySelected(List<MemberReference> uses, String user, WaitingHook.Plan plan) {
        for (MemberReference use : uses) {
            if (plan.maySelect(use) && !use.owner().replace('/', '.').equals(user)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public HookSet hooks() {
        return HookSet.of(new ArrayList<>(waiting));
    }

    @Override
    public boolean isOfAnObject() {
        return false;
    }

    @Override
    public boolean isAlive() {
        return true;
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate")
    public void add(StandingHook hook) {
        List<WaitingHook> more = new ArrayList<>(waiting);
        more.add((WaitingHook) hook);
        waiting = more;
        Interests.set(this, true);
        Interests.version++;
    }

    @Override
    public void update(StandingHook hook, MemberSet members) {
        for (StandingHook bound : ((WaitingHook) hook).bound()) {
            HookStore store = bound.store;
            bound.order = hook.order;
            if (store != null && !bound.closed) {
                store.update(bound, bound.members);
            }
        }
    }

    @Override
    public void remove(StandingHook hook) {
        Removal.close(((WaitingHook) hook).bound());
        List<WaitingHook> fewer = new ArrayList<>(waiting);
        fewer.remove(hook);
        waiting = fewer;
        Interests.set(this, !fewer.isEmpty());
    }

    @Override
    public boolean awaits(TypeOutline type) {
        for (WaitingHook hook : waiting) {
            boolean mayUse = hook.plan.maySelectUses()
                    && (!(type instanceof Caller code) || anySelected(code.references(), type.name(), hook.plan));
            if (mayUse || hook.plan.name().matches(type.name())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable Predicate<String> methodsIn(TypeOutline type, Outcome outcome) {
        List<WaitingHook.Plan> plans = new ArrayList<>(0);
        for (WaitingHook hook : waiting) {
            if (outcome.isOrdinary() && hook.step != Step.SEAL && isOrExtends(type, hook.plan.name())) {
                plans.add(hook.plan);
            }
        }
        return plans.isEmpty() ? null : new AnyPlan(plans);
    }

    private static boolean isOrExtends(TypeOutline type, ClassName name) {
        boolean found = name.matches(type.name());
        Set<String> supertypes = type.supertypes();
        if (supertypes != null) {
            for (String supertype : supertypes) {
                found |= name.matches(supertype);
            }
        }
        return found;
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
    public boolean isImplementedBy(String nameAndArity) {
        return false;
    }

    @Override
    public void missed(String className, String method, String why) {}

    @Override
    public String toString() {
        return "every class of the name";
    }

    private record AnyPlan(List<WaitingHook.Plan> plans) implements Predicate<String> {
        @Override
        public boolean test(String method) {
            for (WaitingHook.Plan plan : plans) {
                if (plan.maySelectCodeOf(method)) {
                    return true;
                }
            }
            return false;
        }
    }
}
