package dev.hookweave.internal.call;

import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.Interceptor;
import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.BoundChain;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.ChainLink;
import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.hook.Slot;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.platform.DontInline;
import dev.hookweave.internal.platform.ForceInline;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.platform.Stable;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.platform.ThreadStates;
import dev.hookweave.internal.registry.sites.FixedChain;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of how a call runs. An instance is a site's handler, or a call that the handler has made.
 *
 * <p>{@link Tuning} copies this class's bytes for each hot site, with the site's constants as static finals. The JIT
 * then drops the branches that the site never takes, inlines its callbacks, and removes the call and its boxes. So the
 * class may have no lambda or nested class and no signature that names it, and whatever calls a hook must be in here.
 * The JVM heeds the annotations only in the copies: a method that was not inlined would make the call escape.
 */
@SuppressWarnings({"NullAway", "ReferenceEquality", "unchecked"}) // Each field is set in the role that reads it.
final class Dispatch extends CallView {
    /** The JIT can inline a callback only if it finds it at a constant index, which a loop does not give. */
    private static final int UNROLLED = 12;

    /** Keeps the first few callbacks at a call's end apart from those at its entry, in {@link #notifyAt}. */
    private static final int FIRST_PLACE_AT_EXIT = 4;

    // All null in a class that untuned sites share.
    private static final @Nullable SiteConstants TUNED = Tuning.constantsOf(MethodHandles.lookup());
    private static final @Nullable Internals INTERNALS = TUNED == null ? null : Internals.get();
    private static final @Nullable Signature SIGNATURE = TUNED == null ? null : TUNED.signature();
    private static final @Nullable FixedChain FIXED = TUNED == null ? null : TUNED.fixed();
    private static final @Nullable Chain CHAIN = FIXED == null ? null : FIXED.chain();
    private static final @Nullable Chain USUAL = TUNED == null ? null : TUNED.usual();
    private static final @Stable ChainLink @Nullable [] ENTRY = CHAIN == null ? null : CHAIN.entry();
    private static final @Stable ChainLink @Nullable [] WRAPPERS = CHAIN == null ? null : CHAIN.wrappers();
    private static final @Stable ChainLink @Nullable [] AFTER = CHAIN == null ? null : CHAIN.after();

    // What the site's calls can need. These prune a method also when it is compiled alone, with unknown arguments.
    private static final boolean WRAPS = CHAIN == null || CHAIN.wraps();
    private static final boolean EXITS = CHAIN == null || CHAIN.hasExit();
    private static final boolean ENTERS = WRAPS || CHAIN.firstEntry() != null || CHAIN.tracked() || !EXITS;
    private static final boolean SEES_FAILURES = CHAIN == null || CHAIN.hasErrors() || CHAIN.tracked();
    private static final boolean MODIFIED = CHAIN == null || !CHAIN.isPlain();
    private static final boolean NESTS = MODIFIED || WRAPPERS.length > 1;
    private static final boolean SUSPENDS = SIGNATURE == null || SIGNATURE.suspends();
    private static final int ARITY = SIGNATURE == null ? Integer.MAX_VALUE : SIGNATURE.arity();
    private static final int OBSERVERS = CHAIN == null ? Integer.MAX_VALUE : CHAIN.mostObservers();

    static {
        if (Dispatch.class.isHidden()) {
            Tuning.deliver(MethodHandles.lookup(), new Dispatch());
        }
    }

    /** Set if another weaver has brought the call, and with it the way to its body. */
    @Nullable
    Body body;

    @ForceInline
    Dispatch() {}

    @Override
    @ForceInline
    public @Nullable Object hooks(@Nullable Object self) {
        SiteConstants site = TUNED != null ? TUNED : constants;
        if (site.reenters()) {
            ThreadState thread = thread();
            if (thread.token == site.token()) {
                thread.token = Token.NONE;
                return null;
            } else if (thread.token != Token.NONE && takesOutdatedToken(thread, site)) {
                return null;
            }
        }
        if (CHAIN != null) {
            Class<?> usual = FIXED.usual();
            return usual == null || self.getClass() == usual || firesFor(self.getClass()) ? CHAIN : null;
        }
        return TUNED != null ? TUNED.chain(self) : site.isBystanderInJdk(self) ? null : lookUp(site, self);
    }

    @DontInline
    private static boolean takesOutdatedToken(ThreadState thread, SiteConstants site) {
        if (!Token.areOfOneSite(thread.token, site.token())) {
            return false;
        }
        thread.token = Token.NONE;
        return Token.isCalledByProceed(site.signature().member());
    }

    @DontInline
    private static @Nullable Object lookUp(SiteConstants site, @Nullable Object self) {
        return site.signature().inJdk()
                ? site.chainInJdk(self)
                : site.callSite().countAndLookUp(site, self);
    }

    @Override
    @ForceInline
    public boolean watchesEntry(@Nullable Object hooks) {
        return ENTERS && hooks != null;
    }

    @Override
    @ForceInline
    public boolean watchesFailure(@Nullable Object hooks) {
        return SEES_FAILURES && hooks != null;
    }

    @Override
    @ForceInline
    public boolean keepsArguments(@Nullable Object hooks) {
        return hooks != null && chainIn(hooks).observesExit();
    }

    @DontInline
    private static boolean firesFor(Class<?> receiver) {
        return FIXED.others().include(receiver);
    }

    @Override
    @ForceInline
    public Object call(Object hooks, @Nullable Object self) {
        Dispatch call = new Dispatch();
        call.constants = TUNED != null ? null : constants;
        call.context = hooks;
        call.receiver = self;
        return call;
    }

    /** The time that the JIT takes to remove the views grows steeply with each field that they copy. */
    @Override
    @ForceInline
    Object viewFor(ChainLink viewer) {
        Dispatch call = (Dispatch) call(context, receiver);
        if (TUNED == null) {
            call.body = body;
        }
        if (SIGNATURE == null || SIGNATURE.isUse()) {
            call.caller = caller;
        }
        if (ARITY > 0) {
            call.reference0 = reference0;
            call.bits0 = bits0;
        }
        if (ARITY > 1) {
            call.reference1 = reference1;
            call.bits1 = bits1;
        }
        if (ARITY > 2) {
            call.reference2 = reference2;
            call.bits2 = bits2;
        }
        if (ARITY > 3) {
            call.reference3 = reference3;
            call.bits3 = bits3;
            call.more = more;
        }
        if (EXITS) {
            call.result = result;
            call.resultBits = resultBits;
            call.failure = failure;
        }
        call.link = viewer;
        return call;
    }

    @Override
    @ForceInline
    public @Nullable Object enter() throws Throwable {
        Chain chain = chain();
        Object forTheExit = CHAIN != null ? CHAIN : context;
        if (chain.tracked()) {
            forTheExit = enterTracked();
            chain = SUSPENDS ? chain() : chain; // It is empty if the call only resumes a coroutine.
        } else if (chain.firstEntry() != null) {
            observe(chain.firstEntry(), CHAIN != null ? ENTRY : chain.entry(), 0);
        }
        boolean leavesBody = chain.wraps() && (!chain.replacesAtEntry() || replaceAtEntry());
        return leavesBody ? IdleHandler.INSTANCE : chain.hasExit() ? forTheExit : null;
    }

    /** Runs the first replacement that admits the call, and ends the call. Returns false if there is none. */
    @InlineIfFixed
    private boolean replaceAtEntry() throws Throwable {
        Chain chain = chain();
        boolean replaced = false;
        try {
            for (int i = 0; i < chain.wrappers().length && !replaced; i++) {
                ChainLink replacement = chain.wrappers()[i];
                Object value = ((Dispatch) viewFor(replacement)).fire(replacement);
                replaced = value != replacement;
                checked(replacement, replaced ? value : null);
            }
        } catch (Throwable thrown) {
            if (chain.hasExit()) {
                ((Dispatch) viewFor(null)).failed(thrown);
            }
            throw thrown;
        }
        if (replaced && chain.hasExit()) {
            ((Dispatch) viewFor(null)).returned(null, 0);
        }
        return replaced;
    }

    @InlineIfFixed
    private Object enterTracked() throws Throwable {
        Chain chain = chain();
        ThreadState thread = thread();
        boolean busy = thread.busy;
        int depthAfterwards = thread.depth;
        thread.busy = busy || signature().inJdk();
        try {
            if (SUSPENDS && signature().suspends()) {
                SuspendingEnding.beginOrResume(this, chain, thread.depth);
            } else if (chain.loneAlways() != null) {
                context = new Ending(chain, thread.depth, context);
            } else if (chain.hasEnding()) {
                Ending.begin(this, chain, thread.depth);
            } else {
                context = chain.pendingAt(thread.depth, context);
                if (chain.firstEntry() != null) {
                    observe(chain.firstEntry(), CHAIN != null ? ENTRY : chain.entry(), 0);
                }
            }
            depthAfterwards = thread.depth;
            return context;
        } finally {
            thread.busy = busy;
            thread.depth = depthAfterwards;
        }
    }

    /** A lone interceptor is called from here, as each frame between it and the body limits recursion. */
    @Override
    @ForceInline
    public @Nullable Object around() throws Throwable {
        ChainLink first = chain().bareWrapper();
        if (first == null) {
            return WRAPS && !chain().replacesAtEntry() ? wrapAndExit() : null;
        }
        link = first;
        return checked(first, interceptorOf(first).intercept(this));
    }

    /** It takes the call's marks off itself, as a full stack may keep the exit from running. */
    @InlineIfFixed
    private @Nullable Object wrapAndExit() throws Throwable {
        Chain chain = chain();
        ThreadState thread = chain.tracked() ? thread() : null;
        boolean busy = thread != null && thread.busy;
        try {
            if (thread != null) {
                thread.busy = busy || signature().inJdk();
            }
            Object value;
            try {
                value = wrap(0);
            } catch (Throwable thrown) {
                if (chain.hasExit()) {
                    ((Dispatch) viewFor(null)).failed(thrown);
                }
                throw thrown;
            }
            if (chain.hasExit()) {
                ((Dispatch) viewFor(null)).returned(value, 0);
            }
            return value;
        } finally {
            if (thread != null) {
                thread.busy = busy;
                thread.depth = ((Chain.Pending) context).base;
            }
        }
    }

    /** Runs the first wrapper from here on that admits the call, or else the body. */
    @InlineIfFixed
    private @Nullable Object wrap(int from) throws Throwable {
        ChainLink[] wrappers = CHAIN != null ? WRAPPERS : chain().wrappers();
        if (from < wrappers.length) {
            ChainLink wrapper = wrappers[from];
            Dispatch call = (Dispatch) viewFor(wrapper);
            if (!MODIFIED || wrapper.plain()) {
                return checked(wrapper, interceptorOf(wrapper).intercept(call));
            }
            Object value = call.fire(wrapper);
            if (value != wrapper) {
                return checked(wrapper, value);
            }
        }
        for (int i = from + 1; MODIFIED && WRAPS && i < wrappers.length; i++) {
            Object value = ((Dispatch) viewFor(wrappers[i])).fire(wrappers[i]);
            if (value != wrappers[i]) {
                return checked(wrappers[i], value);
            }
        }
        return ((Dispatch) viewFor(ChainLink.BODY)).proceed();
    }

    @Override
    @ForceInline
    public @Nullable Object proceed() throws Throwable {
        ChainLink from = link;
        if (from.next() != ChainLink.TO_THE_BODY || from.reentry() != 0) {
            if (!NESTS || from.interceptor() == null || from.next() == ChainLink.NOWHERE) {
                throw Faults.cannotProceed(signature().member(), from.hook());
            }
            return proceedFrom(from);
        }
        SiteConstants site = TUNED != null ? TUNED : constants;
        Signature signature = site.signature();
        if (TUNED == null && (body != null || signature.inJdk())) {
            return site.callSite().body.runFor((CallView) viewFor(from), body);
        }
        BodyCall way = site.body() != null ? site.body() : site.callSite().body.get();
        // A new box is a barrier, across which the JIT would not see that the guard must find the token.
        Object first = signature.sort0() == 0 ? reference0 : Primitives.box(signature.sort0(), null, bits0);
        Object second = signature.sort1() == 0 ? reference1 : Primitives.box(signature.sort1(), null, bits1);
        Object third = signature.sort2() == 0 ? reference2 : Primitives.box(signature.sort2(), null, bits2);
        Object fourth = signature.sort3() == 0 ? reference3 : Primitives.box(signature.sort3(), null, bits3);
        ThreadState thread = threadThatProceeds();
        long token = thread.token;
        thread.token = signature.reentered() ? site.token() : Token.NONE;
        try {
            return (Object) way.adapter().invokeExact(way.target(), receiver, first, second, third, fourth, more);
        } finally {
            thread.token = Token.NONE; // A constant, so that the next call need not wait for this one's load.
            if (token != Token.NONE) {
                thread.token = token;
            }
        }
    }

    /** What the rest of the call does is not done by this hook's callback, so its mark is hidden meanwhile. */
    @InlineIfFixed
    private @Nullable Object proceedFrom(ChainLink from) throws Throwable {
        ThreadState thread = from.reentry() == 0 ? null : thread();
        int depth = thread == null ? 0 : thread.depth;
        try {
            if (thread != null) {
                thread.push(-from.reentry());
            }
            return wrap(from.next());
        } catch (Throwable thrown) {
            if (from.listener() != null) {
                from.listener().proceedFailed(thrown);
            }
            throw thrown;
        } finally {
            if (thread != null) {
                thread.depth = depth;
            }
        }
    }

    @ForceInline
    private @Nullable Object checked(ChainLink wrapper, @Nullable Object value) {
        Signature signature = signature();
        Class<?> type = signature.resultType();
        if (type == null) {
            if (signature.isConstructor() && value != null && value != receiver) {
                Faults.checkResultOfConstructor(signature.member(), wrapper.hook(), value);
            }
            return null;
        }
        if (value == null ? signature.needsResult() : value == Adapters.NOTHING || !type.isInstance(value)) {
            Faults.checkOddResult(signature.member(), wrapper.hook(), value);
        }
        return value;
    }

    @Override
    @ForceInline
    public void returned(@Nullable Object reference, long bits) throws Throwable {
        result = reference;
        resultBits = bits;
        Chain chain = CHAIN != null ? CHAIN : chain();
        if (chain.tracked()) {
            exitTracked(false);
        } else if (chain.firstAfter() != null) {
            observe(chain.firstAfter(), CHAIN != null ? AFTER : chain.after(), FIRST_PLACE_AT_EXIT);
        }
    }

    @Override
    @ForceInline
    public void failed(Throwable thrown) throws Throwable {
        failure = thrown;
        Chain chain = CHAIN != null ? CHAIN : chain();
        if (chain.tracked()) {
            exitTracked(true);
        } else if (chain.hasErrors()) {
            observeFailure(chain);
        }
    }

    @InlineIfFixed
    private void exitTracked(boolean failed) throws Throwable {
        Chain chain = chain();
        Chain.Pending pending = (Chain.Pending) context;
        ThreadState thread = thread();
        boolean busy = thread.busy;
        thread.busy = busy || signature().inJdk();
        try {
            if (chain.loneAlways() != null) {
                ((Ending) pending).stopClock();
                endWith(chain.loneAlways());
            } else if (chain.hasEnding()) {
                ((Ending) pending).end(this);
            } else {
                conclude(chain, failed);
            }
        } finally {
            thread.busy = busy;
            thread.depth = pending.base;
        }
    }

    /** What {@link Ending#end} comes to if this is the call's only hook. */
    @InlineIfFixed
    private void endWith(ChainLink always) throws Throwable {
        try {
            link = always;
            notify(always, FIRST_PLACE_AT_EXIT);
        } catch (Throwable thrown) {
            throw failure == null ? thrown : Faults.suppressing(thrown, failure);
        }
    }

    @Override
    @InlineIfFixed
    void conclude(Chain chain, boolean failed) throws Throwable {
        if (failed && chain.hasErrors()) {
            observeFailure(chain);
        } else if (!failed && chain.firstAfter() != null) {
            observe(chain.firstAfter(), chain == CHAIN ? AFTER : chain.after(), FIRST_PLACE_AT_EXIT);
        }
    }

    private void observeFailure(Chain chain) throws Throwable {
        try {
            observe(chain.errors()[0], chain.errors(), FIRST_PLACE_AT_EXIT);
        } catch (Throwable second) {
            // Advice that throws replaces the failure, as under AspectJ.
            throw chain.errors()[0].hook().step.wraps() ? second : Faults.suppressing(second, failure);
        }
    }

    @Override
    @ForceInline
    void observe(ChainLink first, ChainLink[] observers, int firstPlace) throws Throwable {
        link = first;
        notify(first, firstPlace);
        if (OBSERVERS > 1 && observers.length > 1) {
            observeRest(observers, firstPlace);
        }
    }

    @InlineIfFixed
    private void observeRest(ChainLink[] observers, int firstPlace) throws Throwable {
        int next = 1;
        if (CHAIN != null && (observers == ENTRY || observers == AFTER)) {
            observeAt(observers, 1);
            observeAt(observers, 2);
            observeAt(observers, 3);
            if (OBSERVERS > 4) {
                observeFour(observers, 4);
                observeFour(observers, 8);
            }
            if (OBSERVERS <= UNROLLED) {
                return;
            }
            next = UNROLLED;
        }
        for (; next < observers.length; next++) {
            ((Dispatch) viewFor(observers[next])).notify(observers[next], firstPlace + next);
        }
    }

    @ForceInline
    private void observeFour(ChainLink[] observers, int from) throws Throwable {
        observeAt(observers, from);
        observeAt(observers, from + 1);
        observeAt(observers, from + 2);
        observeAt(observers, from + 3);
    }

    @ForceInline
    private void observeAt(ChainLink[] observers, int index) throws Throwable {
        if (index < OBSERVERS && index < observers.length) {
            ((Dispatch) viewFor(observers[index])).notify(observers[index], 0);
        }
    }

    @ForceInline
    private void notify(ChainLink observer, int place) throws Throwable {
        if (MODIFIED && !observer.plain()) {
            fire(observer);
        } else if (CHAIN != null) {
            observer.callback().on(this);
        } else {
            notifyAt(callbackOf(observer), place);
        }
    }

    /** The JIT profiles each case apart, and so can inline sixteen different callbacks in place of two. */
    @ForceInline
    @SuppressWarnings("DuplicateBranches")
    private void notifyAt(Callback<Object> callback, int place) throws Throwable {
        switch (place & 7) {
            case 0 -> callback.on(this);
            case 1 -> callback.on(this);
            case 2 -> callback.on(this);
            case 3 -> callback.on(this);
            case 4 -> callback.on(this);
            case 5 -> callback.on(this);
            case 6 -> callback.on(this);
            default -> callback.on(this);
        }
    }

    /** Runs a hook that has modifiers. Returns what an interceptor returned, and otherwise the link itself. */
    @InlineIfFixed
    private @Nullable Object fire(ChainLink hook) throws Throwable {
        ThreadState thread = hook.reentry() == 0 ? null : thread();
        int depth = thread == null ? 0 : thread.depth;
        if ((thread != null && thread.has(hook.reentry(), depth))
                || (hook.placed() && !hook.admitsPlace(thread(), base()))) {
            return hook;
        }
        try {
            if (thread != null) {
                thread.push(hook.reentry());
            }
            if (!isAdmitted(hook)) {
                return hook;
            } else if (hook.interceptor() != null) {
                return hook.interceptor().intercept(this);
            }
            hook.callback().on(this);
        } catch (Throwable thrown) {
            if (hook.listener() != null) {
                hook.listener().callbackFailed(thrown);
            }
            if (!hook.logsFailures()) {
                throw thrown;
            }
            Faults.log(hook.member(), hook.hook(), thrown);
        } finally {
            if (thread != null) {
                thread.depth = depth;
            }
        }
        return hook;
    }

    @ForceInline
    private boolean isAdmitted(ChainLink hook) throws Throwable {
        if (hook.counted() && hook.hook().isSpent()) {
            return false;
        }
        for (Condition<Object> condition : hook.conditions()) {
            if (!condition.test(this)) {
                return false;
            }
        }
        return !hook.counted() || hook.hook().count();
    }

    /** A slot would call the object's callback too, but from one place for all sites, which the JIT cannot inline. */
    @ForceInline
    private Callback<Object> callbackOf(ChainLink observer) {
        Callback<Object> callback = observer.callback();
        return CHAIN == null && callback instanceof Slot slot ? (Callback<Object>) callback(slot.index()) : callback;
    }

    @ForceInline
    private Interceptor<Object> interceptorOf(ChainLink wrapper) {
        Interceptor<Object> interceptor = wrapper.interceptor();
        return CHAIN == null && interceptor instanceof Slot slot
                ? (Interceptor<Object>) callback(slot.index())
                : interceptor;
    }

    @Override
    @ForceInline
    Signature signature() {
        return SIGNATURE != null ? SIGNATURE : constants.signature();
    }

    @ForceInline
    private Chain chain() {
        return chainIn(context);
    }

    /** While all objects have the usual chain, the JIT compiles only that branch, in which the chain is a constant. */
    @ForceInline
    private static Chain chainIn(Object context) {
        if (CHAIN != null) {
            return CHAIN;
        } else if (context instanceof Chain chain) {
            return chain;
        }
        Chain bound = ((BoundChain) context).chain;
        return USUAL != null && bound == USUAL ? USUAL : bound;
    }

    /** The first step of {@link ThreadState#current}, in the copy, so that it has the profile of this site alone. */
    @ForceInline
    private static ThreadState thread() {
        if (TUNED == null) {
            return ThreadState.current();
        }
        long id = INTERNALS.idOf(Thread.currentThread());
        ThreadState first = ThreadStates.firstFor(id);
        return first != null && first.id == id ? first : ThreadState.current();
    }

    /**
     * The same with a profile of its own, in which a new thread's miss does not show, as the guard came first. The JIT
     * can then follow the token to the guard, and compiles none of the hooks for that second entry.
     */
    @ForceInline
    private static ThreadState threadThatProceeds() {
        if (TUNED == null) {
            return ThreadState.current();
        }
        long id = INTERNALS.idOf(Thread.currentThread());
        ThreadState first = ThreadStates.firstFor(id);
        return first != null && first.id == id ? first : ThreadState.current();
    }
}
