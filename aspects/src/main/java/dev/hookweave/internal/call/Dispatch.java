package dev.hookweave.internal.call;

import dev.hookweave.Callback;
import dev.hookweave.Condition;
import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.ChainLink;
import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.link.ThreadState;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.registry.FixedChain;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of how a call runs. An instance is a site's handler, or a call that the handler has made.
 *
 * <p>{@link Tuning} copies this class's bytes for each hot site, with the site's constants as static finals. The JIT
 * then drops the branches that the site never takes, inlines its callbacks, and removes the call and its boxes. So the
 * class may have no lambda or nested class and no signature that names it, and whatever calls a hook must be in here.
 * A handler that passes the call on stands only behind a test that is false for plain hooks, as it makes the call
 * escape. Calls are kept shallow, since the JIT inlines fifteen levels.
 */
@SuppressWarnings("NullAway") // Each field is set in the role that reads it.
final class Dispatch extends CallView {
    // All null in the class that the untuned sites share.
    private static final @Nullable SiteConstants TUNED = Tuning.constantsOf(MethodHandles.lookup());
    private static final @Nullable Signature SIGNATURE = TUNED == null ? null : TUNED.signature();
    private static final @Nullable FixedChain FIXED = TUNED == null ? null : TUNED.fixed();
    private static final @Nullable Chain CHAIN = FIXED == null ? null : FIXED.chain();

    static {
        if (TUNED != null) {
            Tuning.deliver(MethodHandles.lookup(), new Dispatch());
        }
    }

    SiteConstants constants;

    /** Set if another weaver has brought the call, and with it the way to its body. */
    @Nullable
    Body body;

    @Override
    public @Nullable Object hooks(@Nullable Object self) {
        SiteConstants site = TUNED != null ? TUNED : constants;
        if (site.reenters() && ThreadState.current().takeToken(site.site().token)) {
            return null;
        }
        if (CHAIN != null) {
            Class<?> usual = FIXED.usual();
            return usual == null || self.getClass() == usual || FIXED.others().include(self.getClass()) ? CHAIN : null;
        }
        return TUNED != null ? TUNED.chain(self) : site.callSite().countAndLookUp(site, self);
    }

    // The two factories set the fields, not a constructor: compiled on its own, that has a garbage collector's barrier
    // at each store, and is then too large to be inlined.
    @Override
    public Object call(Object hooks, @Nullable Object self) {
        Dispatch call = new Dispatch();
        call.constants = constants;
        call.context = hooks;
        call.receiver = self;
        return call;
    }

    @Override
    Object viewFor(ChainLink viewer) {
        Dispatch call = new Dispatch();
        call.constants = constants;
        call.body = body;
        call.context = context;
        call.receiver = receiver;
        call.reference0 = reference0;
        call.reference1 = reference1;
        call.reference2 = reference2;
        call.reference3 = reference3;
        call.bits0 = bits0;
        call.bits1 = bits1;
        call.bits2 = bits2;
        call.bits3 = bits3;
        call.more = more;
        call.result = result;
        call.resultBits = resultBits;
        call.failure = failure;
        call.link = viewer;
        return call;
    }

    @Override
    public @Nullable Object enter() throws Throwable {
        Chain chain = CHAIN != null ? CHAIN : (Chain) context;
        ChainLink only = chain.onlyBefore();
        if (only != null) {
            link = only;
            only.callback().on(this);
        } else if (chain.tracked()) {
            enterTracked(chain);
        } else if (chain.hasEntry()) {
            observe(chain.entry(), 0);
        }
        return chain.firstWrapper() != null ? IdleHandler.INSTANCE : chain.hasExit() ? context : null;
    }

    private void enterTracked(Chain chain) throws Throwable {
        ThreadState thread = ThreadState.current();
        boolean busy = thread.busy;
        int depthAfterwards = thread.depth;
        thread.busy = busy || signature().inJdk();
        try {
            if (chain.hasEnding()) {
                Ending.begin(this, chain, thread.depth);
            } else {
                context = chain.pendingAt(thread.depth);
                observe(chain.entry(), 0);
            }
            depthAfterwards = thread.depth;
        } finally {
            thread.busy = busy;
            thread.depth = depthAfterwards;
        }
    }

    @Override
    public @Nullable Object around() throws Throwable {
        Chain chain = chain();
        ChainLink first = chain.firstWrapper();
        if (chain.hasExit() || chain.tracked() || first == null || !first.plain()) {
            return wrapAndExit(chain);
        }
        link = first;
        return checked(first, first.interceptor().intercept(this));
    }

    private @Nullable Object wrapAndExit(Chain chain) throws Throwable {
        Object value = chain.tracked() || chain.errors().length > 0 ? wrapOrFail(chain) : wrap(chain, 0);
        if (chain.hasExit()) {
            ((Dispatch) viewFor(null)).returned(value, 0);
        }
        return value;
    }

    private @Nullable Object wrapOrFail(Chain chain) throws Throwable {
        ThreadState thread = ThreadState.current();
        boolean busy = thread.busy;
        thread.busy = busy || signature().inJdk();
        try {
            return wrap(chain, 0);
        } catch (Throwable thrown) {
            // A view of its own, so that this call does not escape.
            ((Dispatch) viewFor(null)).failed(thrown);
            throw thrown;
        } finally {
            thread.busy = busy;
        }
    }

    /** Runs the first wrapper from here on that admits the call, or else the body. */
    private @Nullable Object wrap(Chain chain, int from) throws Throwable {
        ChainLink[] wrappers = chain.wrappers();
        for (int i = from; i < wrappers.length; i++) {
            ChainLink wrapper = wrappers[i];
            Dispatch call = (Dispatch) viewFor(wrapper);
            Object value = wrapper.plain() ? wrapper.interceptor().intercept(call) : call.fire(wrapper);
            if (value != wrapper) {
                return checked(wrapper, value);
            }
        }
        return ((Dispatch) viewFor(ChainLink.BODY)).proceed();
    }

    @Override
    public @Nullable Object proceed() throws Throwable {
        ChainLink from = link;
        if (from.next() != ChainLink.TO_THE_BODY || from.reentry() != 0) {
            return proceedFrom(from);
        }
        SiteConstants site = TUNED != null ? TUNED : constants;
        Signature signature = site.signature();
        if (body != null || signature.inJdk()) {
            return site.callSite().body.runFor(this, body);
        }
        MethodHandle handle =
                site.body() != null ? site.body() : site.callSite().body.get();
        ThreadState thread = ThreadState.current();
        int token = thread.token;
        thread.token = signature.reentered() ? site.site().token : token;
        try {
            return (Object) handle.invokeExact(
                    receiver,
                    Primitives.box(signature.sort(0), reference0, bits0),
                    Primitives.box(signature.sort(1), reference1, bits1),
                    Primitives.box(signature.sort(2), reference2, bits2),
                    Primitives.box(signature.sort(3), reference3, bits3),
                    more);
        } finally {
            thread.token = token;
        }
    }

    /** What the rest of the call does is not done by this hook's callback, so its mark is hidden meanwhile. */
    private @Nullable Object proceedFrom(ChainLink from) throws Throwable {
        if (from.interceptor() == null) {
            throw Faults.cannotProceed(signature().member(), from.hook());
        }
        if (from.reentry() == 0) {
            return wrap(chain(), from.next());
        }
        ThreadState thread = ThreadState.current();
        int depth = thread.depth;
        try {
            thread.push(-from.reentry());
            return from.next() == ChainLink.TO_THE_BODY
                    ? ((Dispatch) viewFor(ChainLink.BODY)).proceed()
                    : wrap(chain(), from.next());
        } finally {
            thread.depth = depth;
        }
    }

    private @Nullable Object checked(ChainLink wrapper, @Nullable Object value) {
        Signature signature = signature();
        Class<?> type = signature.resultType();
        if (type == null) {
            return null;
        }
        if (value == null ? signature.resultSort() != 0 : value == Adapters.NOTHING || !type.isInstance(value)) {
            throw Faults.wrongResult(signature.member(), wrapper.hook(), value);
        }
        return value;
    }

    @Override
    public void returned(@Nullable Object reference, long bits) throws Throwable {
        Chain chain = chain();
        ChainLink only = chain.onlyAfter();
        result = reference;
        resultBits = bits;
        if (only != null) {
            link = only;
            only.callback().on(this);
        } else if (chain.tracked()) {
            exitTracked(chain);
        } else {
            conclude(chain);
        }
    }

    @Override
    public void failed(Throwable thrown) throws Throwable {
        failure = thrown;
        if (chain().tracked()) {
            exitTracked(chain());
        } else {
            conclude(chain());
        }
    }

    private void exitTracked(Chain chain) throws Throwable {
        Chain.Pending pending = (Chain.Pending) context;
        ThreadState thread = ThreadState.current();
        boolean busy = thread.busy;
        thread.busy = busy || signature().inJdk();
        try {
            if (chain.hasEnding()) {
                ((Ending) pending).end(this);
            } else {
                conclude(chain);
            }
        } finally {
            thread.busy = busy;
            thread.depth = pending.base;
        }
    }

    @Override
    void conclude(Chain chain) throws Throwable {
        Throwable first = failure;
        if (first == null) {
            observe(chain.after(), chain.entry().length);
            return;
        }
        try {
            observe(chain.errors(), chain.entry().length + chain.after().length);
        } catch (Throwable second) {
            throw Faults.suppressing(second, first);
        }
    }

    /** The JIT profiles each case apart, and so can inline sixteen different callbacks in place of two. */
    @Override
    @SuppressWarnings("DuplicateBranches")
    void observe(ChainLink[] observers, int firstPlace) throws Throwable {
        for (int i = 0; i < observers.length; i++) {
            ChainLink observer = observers[i];
            Dispatch call = (Dispatch) viewFor(observer);
            if (!observer.plain()) {
                call.fire(observer);
                continue;
            }
            Callback<Object> plain = observer.callback();
            switch ((firstPlace + i) & 7) {
                case 0 -> plain.on(call);
                case 1 -> plain.on(call);
                case 2 -> plain.on(call);
                case 3 -> plain.on(call);
                case 4 -> plain.on(call);
                case 5 -> plain.on(call);
                case 6 -> plain.on(call);
                default -> plain.on(call);
            }
        }
    }

    /** Runs a hook that has modifiers. Returns what an interceptor returned, and otherwise the link itself. */
    private @Nullable Object fire(ChainLink hook) throws Throwable {
        ThreadState thread = hook.reentry() == 0 ? null : ThreadState.current();
        int depth = thread == null ? 0 : thread.depth;
        if ((thread != null && thread.has(hook.reentry(), depth)) || (hook.placed() && !hook.admitsPlace(base()))) {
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

    @Override
    Signature signature() {
        return SIGNATURE != null ? SIGNATURE : constants.signature();
    }

    private Chain chain() {
        return CHAIN != null ? CHAIN : context instanceof Chain chain ? chain : ((Chain.Pending) context).chain;
    }
}
