package dev.hookweave.internal.registry;

import dev.hookweave.internal.call.SiteConstants;
import dev.hookweave.internal.call.TunedCallSite;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.member.Lookups;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One woven method, constructor or field, as its code sees it. The guard is a constant to the JIT, so an idle method
 * compiles to its bare body, and changing the guard makes the JVM discard that code before the change returns.
 */
public final class Site implements Function<MethodType, CallSite>, Predicate<@Nullable Object> {
    /** For which receivers the guard lets a call through to the dispatcher. */
    public enum Mode {
        IDLE,
        HOOKED_OBJECTS,
        ALL
    }

    private static final MethodType GUARD = MethodType.methodType(boolean.class, Object.class);
    private static final MethodHandle NEVER = Lookups.own(MethodHandles.lookup(), "never", GUARD);

    public final Declared member;
    public final int number;
    public final Arming demand = new Arming(this);

    /** Whether the class-wide hooks that stood at its first call have been attached. */
    public volatile boolean linked;

    private final MutableCallSite guard = new MutableCallSite(NEVER);
    private volatile Mode mode = Mode.IDLE;

    // Most sites are never hooked, so these two are made on first need.
    private volatile @Nullable ChainCache routes;
    private volatile @Nullable TunedCallSite entrance;

    public Site(Declared member, int number) {
        this.member = member;
        this.number = number;
    }

    public Mode mode() {
        return mode;
    }

    /** Needs the registry's lock. */
    public void setMode(Mode next) {
        if (next == Mode.HOOKED_OBJECTS) {
            MethodHandle isSet = Lookups.own(MethodHandles.lookup(), "isSet", GUARD);
            guard.setTarget(MethodHandles.filterReturnValue(HooksField.reader(member.owner), isSet));
        } else {
            guard.setTarget(next == Mode.IDLE ? NEVER : Lookups.own(MethodHandles.lookup(), "always", GUARD));
        }
        MutableCallSite.syncAll(new MutableCallSite[] {guard});
        mode = next;
        TunedCallSite used = entrance;
        if (next == Mode.IDLE && used != null) {
            used.untune();
        }
    }

    /** Needs the registry's lock. */
    public void letGoOfClosedHook() {
        TunedCallSite used = entrance;
        if (used != null && used.holdsClosedHook()) {
            used.untune();
        }
    }

    public ChainCache routes() {
        ChainCache known = routes;
        if (known != null) {
            return known;
        }
        synchronized (this) {
            known = routes == null ? new ChainCache(this) : routes;
            routes = known;
            return known;
        }
    }

    /** Given the type of an {@code invokedynamic}, its call site. */
    @Override
    public CallSite apply(MethodType type) {
        return type.returnType() == boolean.class ? guard : entrance().callSite;
    }

    /** The guard of code that is too old for {@code invokedynamic}. */
    @Override
    public boolean test(@Nullable Object self) {
        Mode now = mode;
        return now == Mode.ALL || (now == Mode.HOOKED_OBJECTS && ObjectHooks.of(self) != null);
    }

    private TunedCallSite entrance() {
        TunedCallSite known = entrance;
        if (known != null) {
            return known;
        }
        TunedCallSite made = new TunedCallSite(SiteConstants.of(this)); // This may load classes, so it stays outside the lock.
        synchronized (this) {
            known = entrance == null ? made : entrance;
            entrance = known;
            return known;
        }
    }

    @SuppressWarnings("unused") // Called through a method handle, as are the next two.
    private static boolean never(@Nullable Object self) {
        return false;
    }

    @SuppressWarnings("unused")
    private static boolean always(@Nullable Object self) {
        return true;
    }

    @SuppressWarnings("unused")
    private static boolean isSet(@Nullable Object slot) {
        return slot != null;
    }
}
