package dev.hookweave.internal.call;

import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.link.HookedCall;
import dev.hookweave.internal.member.Lookups;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.registry.Sweeper;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The way from a site's woven code to the advice: it wraps the call's state in a closure and hands that over.
 *
 * <p>A site starts with the shared {@link Dispatch} class as its closure. When it gets hot it is tuned: it gets its own
 * copy of that class, with the site's {@link SiteConstants} as a constant and a type profile of its own. The JIT then inlines the
 * callbacks and the body, and removes the closure and the boxes. In a crowd of sites, {@link SoleBefore} comes first.
 */
public final class TunedCallSite {
    /** Few, so that the JIT's profile of a callback knows little of the shared class. Zero tunes every site. */
    private static final int TUNE_AFTER_CALLS = Integer.getInteger("hookweave.internal.tuneAfter", 200);

    /** How many armed sites are not yet a crowd. */
    private static final int CROWD = Integer.getInteger("hookweave.internal.crowd", 64);

    /** In a crowd, copies are inlined into each other and use up the JIT's budget, so only the first hot sites get one. */
    private static final int COPIES_IN_A_CROWD = TUNE_AFTER_CALLS == 0 ? Integer.MAX_VALUE : 64;

    private static final MethodHandle COUNT =
            Lookups.own(MethodHandles.lookup(), "countAndEnter", Advice.ENTRY.insertParameterTypes(0, Untuned.class));

    /** Guarded by the registry's lock. */
    private static final Set<TunedCallSite> WITH_COPIES = Collections.newSetFromMap(new WeakHashMap<>());

    /** A record, so that both are constants in the caller. */
    private record Untuned(TunedCallSite entrance, SiteConstants shape) {}

    public final MutableCallSite callSite;
    private final SiteConstants shape;

    /** Counted without synchronisation, and only until the site is tuned or passed over. */
    private int calls;

    /** The hook that the call site holds as a constant. Guarded by the registry's lock. */
    private @Nullable Registration soleHook;

    public TunedCallSite(SiteConstants shape) {
        this.shape = shape;
        this.callSite = new MutableCallSite(COUNT.bindTo(new Untuned(this, shape)));
    }

    /** Drops what was made for hooks that are gone. Needs the registry's lock, as does the next. */
    public void untune() {
        if (WITH_COPIES.remove(this) || soleHook != null) {
            callSite.setTarget(COUNT.bindTo(new Untuned(this, shape)));
        }
        soleHook = null;
        calls = 0;
    }

    public boolean holdsClosedHook() {
        return soleHook != null && soleHook.closed;
    }

    @SuppressWarnings("unused") // Called through a method handle.
    private static @Nullable Object countAndEnter(
            Untuned site,
            Object self,
            Object r0,
            Object r1,
            Object r2,
            Object r3,
            long b0,
            long b1,
            long b2,
            long b3,
            Object[] more)
            throws Throwable {
        TunedCallSite entrance = site.entrance();
        if (entrance.calls <= TUNE_AFTER_CALLS && entrance.calls++ == TUNE_AFTER_CALLS && entrance.tune(self)) {
            return (Object) entrance.callSite.getTarget().invokeExact(self, r0, r1, r2, r3, b0, b1, b2, b3, more);
        }
        return (Object) Advice.shared.invokeExact(site.shape(), self, r0, r1, r2, r3, b0, b1, b2, b3, more);
    }

    /** Failing, for want of stack or memory, costs speed and nothing else. */
    private boolean tune(@Nullable Object self) {
        try {
            if (Sweeper.armedSites() <= CROWD) {
                return tuneWithCopy();
            }
            return tuneForSoleHook(self) || (copies() < COPIES_IN_A_CROWD && tuneWithCopy());
        } catch (IOException | IllegalAccessException | LinkageError | VirtualMachineError e) {
            calls = TUNE_AFTER_CALLS - 1_000;
            return false;
        }
    }

    private boolean tuneForSoleHook(@Nullable Object self) {
        Registration hook = SoleBefore.hookOf(shape, self);
        if (hook == null) {
            return false;
        }
        MethodHandle entry = SoleBefore.entry(shape, hook);
        synchronized (Registry.LOCK) {
            // The sweeper watches the site of an open hook, and so will see it close.
            if (hook.closed) {
                return false;
            }
            soleHook = hook;
            callSite.setTarget(entry);
            return true;
        }
    }

    private static int copies() {
        synchronized (Registry.LOCK) {
            return WITH_COPIES.size();
        }
    }

    private boolean tuneWithCopy() throws IOException, IllegalAccessException {
        try (InputStream template = Objects.requireNonNull(Dispatch.class.getResourceAsStream("Dispatch.class"))) {
            MethodHandles.Lookup copy =
                    MethodHandles.lookup().defineHiddenClassWithClassData(template.readAllBytes(), shape.tuned(), true);
            MethodType factory =
                    Advice.ENTRY.insertParameterTypes(0, SiteConstants.class).changeReturnType(HookedCall.class);
            MethodHandle entry = MethodHandles.filterReturnValue(
                    Lookups.own(copy, "closure", factory).bindTo(null), Advice.AROUND);
            synchronized (Registry.LOCK) {
                WITH_COPIES.add(this);
                callSite.setTarget(entry);
            }
            return true;
        }
    }
}
