package dev.hookweave.internal.call;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.ChainLink;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Headroom;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.registry.sites.FixedChain;
import dev.hookweave.internal.registry.sites.Site;
import dev.hookweave.internal.registry.sites.Sites;
import dev.hookweave.internal.spi.RelayBase;
import dev.hookweave.internal.spi.WeaveInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a site's woven code supplied with the right handler: the idle one, one of the shared {@link Dispatch} class, or,
 * once the site is hot, one of a tuned copy of that class. The handler is a constant to the JIT, and changing it makes
 * the JVM discard the code that relied on it before the change returns.
 *
 * <p>Its monitor guards the choice of handler. Nothing that is done under it waits for another thread.
 */
@SuppressWarnings("ReferenceEquality") // Constants are compared by identity.
public final class TunedCallSite implements Site.Code, WeaveInfo.Watcher {
    /** After so many fixed chains have been outdated, a site's hooks are taken to come and go, and are looked up. */
    private static final int MOST_FIXED_CHAINS = Integer.getInteger("hookweave.internal.fixedChains", 3);

    /** The fewest calls between two attempts to make a copy. */
    private static final int PAUSE = 1_000;

    /** Enough for the JDK to initialise the classes that a first copy needs, which a full stack would break for good. */
    private static final int FRAMES_FOR_TUNING = 1_000;

    private static volatile boolean initialised;

    final Site site;
    final Signature signature;

    /** Replaced when another agent transforms the class. */
    volatile BodyHandle body;

    /** Renewed whenever the site becomes idle. */
    volatile long token = Token.ofNewSite();

    private volatile Object handler = IdleHandler.INSTANCE;

    /** One for each guard of the member. They are held weakly, as each weaving of a class makes new ones. */
    private final List<WeakReference<MutableCallSite>> callSites = new ArrayList<>(1);

    /** Null while the site is idle. */
    private @Nullable SiteConstants constants;

    /** The number by which a method of the JDK asks for its handler, once it has asked. */
    private int numberInJdk = -1;

    private int changes;
    private int fixedChains;

    /** Counted without synchronisation, and only until the site is tuned. */
    private long calls;

    /** The count at which the site next asks for a copy. */
    private long nextBid;

    private TunedCallSite(Site site) {
        this.site = site;
        this.signature = Signature.of(site.member);
        this.body = new BodyHandle(this);
    }

    /** This may load the classes that the member names. */
    public static TunedCallSite of(Site site) {
        Site.Code known = site.code();
        return (TunedCallSite) (known != null ? known : site.connect(new TunedCallSite(site)));
    }

    /** Sets up the call path ahead of the first call: all of it for methods of the JDK, and else its classes. */
    public static void prepare(List<Declared> members, boolean wraps) {
        for (Declared member : members) {
            if (member.suspends()) {
                member.suspendFunction();
            }
            if (member.isInJdk() && member.isHookable() && !member.isGuardedAtItsUses()) {
                Tuning.prepareOutOfLine();
                TunedCallSite site = of(Sites.of(member));
                if (wraps && !member.isOnlyObservable()) {
                    site.body.get();
                }
            }
        }
        if (!initialised) {
            Tuning.prepare();
            new Dispatch().context = Chain.EMPTY;
            idleCallSite().setTarget(MethodHandles.constant(Object.class, IdleHandler.INSTANCE));
            initialised = true;
        }
    }

    static MutableCallSite idleCallSite() {
        return new MutableCallSite(MethodHandles.constant(Object.class, IdleHandler.INSTANCE));
    }

    /**
     * Runs a whole call for a weaver that brings its own way to the body. The caller has found that the site is armed.
     */
    public @Nullable Object run(@Nullable Object self, @Nullable Object[] arguments, Body given) throws Throwable {
        Dispatch call = callFor(self, arguments, given);
        ThreadState thread = ThreadState.current();
        int depth = thread.depth;
        try {
            return call == null || call.enter() == null
                    ? given.run(self, arguments)
                    : ((Dispatch) call.viewFor(ChainLink.BODY)).around();
        } finally {
            thread.depth = depth; // A full stack may have cut the call short with its marks standing.
        }
    }

    /** The same for a body that can only be observed. Returns the call that waits for its end, or null if none does. */
    public @Nullable RelayBase enter(Object self, @Nullable Object[] arguments) throws Throwable {
        Dispatch call = callFor(self, arguments, null);
        return call == null || call.enter() == null ? null : (RelayBase) call.viewFor(ChainLink.BODY);
    }

    public int arity() {
        return signature.arity();
    }

    private @Nullable Dispatch callFor(@Nullable Object self, @Nullable Object[] arguments, @Nullable Body given) {
        SiteConstants now = SiteConstants.of(this);
        Object chain = signature.inJdk() ? now.chainInJdk(self) : now.chain(self);
        if (chain == null) {
            return null;
        }
        Dispatch call = new Dispatch();
        call.constants = now;
        call.context = chain;
        call.receiver = self;
        call.body = given;
        call.assign(arguments);
        return call;
    }

    public Object handler() {
        return handler;
    }

    synchronized void publishUnder(int number) {
        numberInJdk = number;
        RelayBase.publish(number, handler);
    }

    /** From now on the call site gives the current handler, which this returns. */
    synchronized Object supply(MutableCallSite callSite) {
        for (int i = callSites.size() - 1; i >= 0; i--) {
            if (callSites.get(i).refersTo(null)) {
                callSites.remove(i);
            }
        }
        callSites.add(new WeakReference<>(callSite));
        callSite.setTarget(MethodHandles.constant(Object.class, handler));
        return handler;
    }

    @Override
    public synchronized void update(boolean classHooksChanged) {
        changes++;
        SiteConstants next = SiteConstants.of(this);
        SiteConstants current = constants;
        if (!next.hasClassHooks() && !next.hasObjectHooks()) {
            fixedChains = 0;
            token = Token.ofNextPeriod(token);
            install(null, IdleHandler.INSTANCE);
        } else if (current == null || !current.hasSameFlagsAs(next) || (classHooksChanged && current.fixed() != null)) {
            CallView shared = signature.inJdk() && !next.hasClassHooks() ? Tuning.outOfLine() : new Dispatch();
            shared.constants = next;
            calls = 0;
            nextBid = TuningBudget.FIRST_PRICE;
            install(next, shared);
        }
    }

    /** That may outdate the body's handle, which a tuned copy has as a constant. */
    @Override
    public synchronized void otherAgentTransforms() {
        body = new BodyHandle(this);
        constants = null;
        update(false);
    }

    /** What the shared handler does for each call. A site in the JDK is never tuned: its calls come from anywhere. */
    @Nullable
    Object countAndLookUp(SiteConstants now, @Nullable Object self) {
        Object chain = now.chain(self);
        if (calls++ >= nextBid) {
            bid(now, self);
        }
        return chain;
    }

    /** Failing costs speed and nothing else. */
    private void bid(SiteConstants from, @Nullable Object self) {
        long made = calls;
        nextBid = made * 2 + PAUSE; // Keeps other threads out meanwhile, and holds if this fails.
        try (OwnWork work = OwnWork.begin()) {
            long price = TuningBudget.price();
            if (made >= price) {
                tune(from, self);
            } else if (price < nextBid) {
                nextBid = price;
            }
        } catch (StackOverflowError | OutOfMemoryError e) {
            // A later call may find more room.
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            Tuning.reportOnce(site.member, e);
        }
    }

    private void tune(SiteConstants from, @Nullable Object self) throws ReflectiveOperationException {
        Headroom.onStack(FRAMES_FOR_TUNING);
        ThreadState thread = ThreadState.current();
        thread.undecided = false;
        int seen;
        boolean mayFix;
        synchronized (this) {
            if (constants != from) {
                return;
            }
            seen = changes;
            mayFix = fixedChains < MOST_FIXED_CHAINS && !signature.suspends(); // A resumption has another chain.
        }
        FixedChain fixed = mayFix ? FixedChain.of(site, self) : null;
        Chain usual = self != null && from.hasObjectHooks() ? site.sharedChain(self) : null;
        SiteConstants tuned = from.tuned(
                thread.undecided ? null : fixed,
                usual,
                mayProceed() ? body.get().inlinable() : null);
        Object copy = Tuning.handlerFor(tuned);
        synchronized (this) {
            fixedChains += tuned.fixed() == null ? 0 : 1;
            if (constants == from && (seen == changes || tuned.fixed() == null)) {
                install(tuned, copy);
            }
        }
    }

    private boolean mayProceed() {
        return (site.reenters || signature.suspends()) && !site.member.isOnlyObservable();
    }

    private void install(@Nullable SiteConstants next, Object nextHandler) {
        for (int i = 0; i < callSites.size() && nextHandler != handler; i++) {
            MutableCallSite callSite = callSites.get(i).get();
            if (callSite != null) {
                callSite.setTarget(MethodHandles.constant(Object.class, nextHandler));
                MutableCallSite.syncAll(new MutableCallSite[] {callSite});
            }
        }
        if (numberInJdk >= 0) {
            RelayBase.publish(numberInJdk, nextHandler);
        }
        handler = nextHandler;
        constants = next;
    }
}
