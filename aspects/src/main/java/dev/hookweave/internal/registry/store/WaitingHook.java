package dev.hookweave.internal.registry.store;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.select.ClassName;
import dev.hookweave.internal.spi.MemberReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A hook that gives a class by its name. It fires nowhere itself: each class of that name gets a {@link BoundHook}, which
 * that class holds. It refers to those classes weakly.
 */
public final class WaitingHook extends StandingHook {
    /** What is to be hooked in each class. The tests run no user code and load no class. */
    public interface Plan {
        ClassName name();

        /** Whether a method of this name, in such a class or a subtype, may need a guard. */
        boolean maySelectCodeOf(String method);

        boolean maySelectUses();

        /** Whether code with this reference may need guards, for which the class must be loaded before that code runs. */
        boolean maySelect(MemberReference use);

        boolean isSameAs(Plan other);

        /** Makes a bound hook stand, unless an equal one does. It throws if the class refuses it. */
        void bind(WaitingHook hook, Class<?> type);
    }

    public final Plan plan;

    /** What {@code remove} has taken from it. */
    public final List<Plan> exceptions = new CopyOnWriteArrayList<>();

    // Guarded by the registry's lock.
    final Set<BoundHook> bound = Collections.newSetFromMap(new WeakHashMap<>(2));
    private final Set<Class<?>> settled = Collections.newSetFromMap(new WeakHashMap<>(2));
    private final Set<List<Object>> underWay = new HashSet<>(2);

    /** Takes all but the plan from a hook that has no members, and that nobody has seen yet. */
    public WaitingHook(StandingHook like, Plan plan) {
        super(
                like.step,
                like.action,
                like.members,
                like.modifiers,
                like.marks,
                like.owner(),
                like.keeper(),
                like.origin);
        this.plan = plan;
    }

    /**
     * Binds it to a class, unless that has been done or refused. Threads that race each do the work, so that none waits
     * for another; the registry takes their hooks as duplicates.
     */
    public void reach(Class<?> type) {
        List<Object> attempt = List.of(type, ThreadState.current());
        synchronized (RegistryLock.LOCK) {
            if (!isOpen() || settled.contains(type) || !underWay.add(attempt)) {
                return;
            }
        }
        boolean ended = true;
        try {
            plan.bind(this, type);
        } catch (VirtualMachineError fullStackOrHeap) {
            ended = false;
            throw fullStackOrHeap;
        } finally {
            synchronized (RegistryLock.LOCK) {
                underWay.remove(attempt);
                if (ended) {
                    settled.add(type);
                }
            }
        }
    }

    /** As {@link #reach}, where nobody could catch a refusal. */
    public void reachOrWarn(Class<?> type) {
        try {
            reach(type);
        } catch (RuntimeException refusal) {
            String why = refusal instanceof HookException ? refusal.getMessage() : Log.describe(refusal);
            Log.once("warning: the hook registered at " + origin + " passes over a class named " + type.getName() + ". "
                    + why);
        }
    }

    /** The hooks that stand for it now. */
    public List<StandingHook> bound() {
        synchronized (RegistryLock.LOCK) {
            return new ArrayList<>(bound);
        }
    }

    @Override
    protected boolean standsBeside(Registration other) {
        return other instanceof WaitingHook that
                && super.standsBeside(other)
                && exceptions.isEmpty()
                && that.exceptions.isEmpty()
                && plan.isSameAs(that.plan);
    }

    @Override
    public String toString() {
        return step + " " + plan + " " + particulars() + ", registered at " + origin;
    }
}
