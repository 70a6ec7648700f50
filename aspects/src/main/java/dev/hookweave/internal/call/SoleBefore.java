package dev.hookweave.internal.call;

import dev.hookweave.Callback;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.link.HookedCall;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Lookups;
import dev.hookweave.internal.registry.ChainCache;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * A call whose one hook is a plain class-wide {@code before}, as when a whole library is traced. The hook is a constant
 * of the call site, so the JIT inlines it with no class of its own and no type profile, which a JIT that has thousands of
 * methods to compile often skips. Each call checks that this is still its whole chain, and else takes the shared path.
 */
@SuppressWarnings("NullAway") // As in Dispatch.
public final class SoleBefore extends Dispatch {
    private static final MethodHandle ENTER =
            Lookups.own(MethodHandles.lookup(), "enter", Advice.ENTRY.insertParameterTypes(0, Constants.class));

    /** Not final, which keeps the look-up out of every caller's compiled code. */
    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle lookUp = Lookups.own(
            MethodHandles.lookup(), "classWideChain", MethodType.methodType(Chain.class, ChainCache.class, Object.class));

    private record Constants(SiteConstants shape, ChainCache routes, Chain chain, Registration hook, Callback<Object> callback) {}

    private Callback<Object> callback;

    /** The hook, if a call on this receiver is of this kind now. */
    public static @Nullable Registration hookOf(SiteConstants shape, @Nullable Object self) {
        Chain chain = classWideChain(shape.routes(), self);
        boolean hasBody = shape.kind() == Kind.WRAPPED || shape.kind() == Kind.FORWARDER;
        return hasBody && chain != null && chain.onlyBefore != null && chain == chain.onlyBefore.alone()
                ? chain.onlyBefore
                : null;
    }

    public static MethodHandle entry(SiteConstants shape, Registration hook) {
        return ENTER.bindTo(new Constants(shape, shape.routes(), hook.alone(), hook, hook.plainCallback));
    }

    @Override
    public Object dispatch() throws Throwable {
        callback.on(this);
        return BODY_IS_LEFT;
    }

    @SuppressWarnings("unused") // Called through a method handle.
    private static @Nullable Object enter(
            Constants site,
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
        if (!site.routes.surelyRuns(site.chain, self)) {
            Chain chain = (Chain) lookUp.invokeExact(site.routes, self);
            if (chain == Chain.EMPTY) {
                return BODY_IS_LEFT;
            }
            if (chain != site.chain) {
                return (Object) Advice.shared.invokeExact(site.shape, self, r0, r1, r2, r3, b0, b1, b2, b3, more);
            }
        }
        // Set here, not in a shared method: each level of calls is one that the JIT may not have left to inline.
        SoleBefore call = new SoleBefore();
        call.shape = site.shape;
        call.hook = site.hook;
        call.callback = site.callback;
        call.state = more;
        call.receiver = self;
        call.reference0 = r0;
        call.reference1 = r1;
        call.reference2 = r2;
        call.reference3 = r3;
        call.bits0 = b0;
        call.bits1 = b1;
        call.bits2 = b2;
        call.bits3 = b3;
        return (Object) Advice.AROUND.invokeExact((HookedCall) call);
    }

    /** Null if the receiver may have hooks of its own. */
    private static @Nullable Chain classWideChain(ChainCache routes, @Nullable Object self) {
        return routes.needsSlot() ? null : routes.chain(self, null);
    }
}
