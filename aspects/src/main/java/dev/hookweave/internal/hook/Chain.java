package dev.hookweave.internal.hook;

import dev.hookweave.internal.hook.Observing.Reported;
import dev.hookweave.internal.member.Declared;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hooks of one call, each step in running order. It is immutable, so a call keeps the hooks that it began with, and
 * it is a record, so the JIT treats the fields of a constant chain as constants.
 *
 * @param all every link, in running order
 * @param entry the marks, the disables, which throw, and then the {@code before} callbacks
 * @param wrappers the interceptors from the outside in, and then the replacements, the preferred one first
 * @param after the {@code after} and then the {@code result} callbacks
 * @param bareWrapper the first wrapper, if it is plain and nothing runs before or after the wrappers
 * @param loneAlways the only link, if it is an {@code always} that needs nothing but the call's time and outcome
 * @param wraps false if the body runs in place
 * @param replacesAtEntry whether nothing can proceed into the body, so that a call which no replacement admits must find
 *     that out while it can still run the body in place
 * @param tracked whether a call changes the thread's state, or has an ending
 * @param hasEnding whether a call needs more at its end than its {@code after} or its {@code errors}
 * @param hasExit whether anything at all runs when the body has ended
 * @param observesExit whether a callback runs then, and not only the removal of marks
 * @param pendings for a tracked chain, one for each of the commonest depths
 */
@SuppressWarnings("ArrayRecordComponent")
public record Chain(
        List<ChainLink> all,
        ChainLink[] entry,
        ChainLink[] wrappers,
        ChainLink[] after,
        ChainLink[] errors,
        ChainLink[] always,
        @Nullable ChainLink bareWrapper,
        @Nullable ChainLink loneAlways,
        boolean wraps,
        boolean replacesAtEntry,
        boolean tracked,
        boolean hasEnding,
        @Nullable ChainLink firstEntry,
        @Nullable ChainLink firstAfter,
        boolean hasErrors,
        boolean hasExit,
        boolean observesExit,
        @Nullable Pending @Nullable [] pendings) {
    public static final Chain EMPTY = of(List.of(), false);

    private static final int DEPTHS_KEPT = 32;

    /** A tracked call whose body is running, and how many marks stood when it began. */
    public static class Pending extends BoundChain {
        private static final long[] NO_MARKS = {};

        public final int base;

        /** The marks that this call has set, of those that not every call sets. */
        long[] noted;

        /** The hooks are the chain itself, or a {@link BoundChain} of it, such as an earlier stage of this call. */
        protected Pending(Chain chain, int base, Object hooks) {
            super(chain, hooks instanceof BoundChain bound ? bound.callbacks : null);
            this.base = base;
            this.noted = hooks instanceof Pending earlier ? earlier.noted : NO_MARKS;
        }

        void note(long mark) {
            long[] more = new long[noted.length + 1];
            System.arraycopy(noted, 0, more, 0, noted.length);
            more[noted.length] = mark;
            noted = more;
        }
    }

    /** This may run a pointcut's matcher, so the caller holds no lock. */
    public static Chain of(Declared member, List<? extends Registration> hooks) {
        List<ChainLink> links = links(member, hooks, null);
        return links.isEmpty() ? EMPTY : of(links, member.isInJdk());
    }

    /** In running order, for calls on this receiver if one is given. As above, the caller holds no lock. */
    public static List<ChainLink> links(Declared member, List<? extends Registration> hooks, @Nullable Object self) {
        List<ChainLink> links = new ArrayList<>();
        for (Registration hook : RunningOrder.of(hooks)) {
            ChainLink link = ChainLink.of(hook, member, self);
            if (link != null) {
                links.add(link);
            }
        }
        AspectOrder.apply(links);
        return links;
    }

    /** The links are in running order. */
    public static Chain of(List<ChainLink> links, boolean inJdk) {
        ChainLink[] entry = steps(links, Step.MARK, Step.BEFORE);
        ChainLink[] wrappers = steps(links, Step.AROUND, Step.REPLACE);
        ChainLink[] after = steps(links, Step.AFTER, Step.RESULT);
        ChainLink[] errors = steps(links, Step.ERROR, Step.ERROR);
        ChainLink[] always = steps(links, Step.ALWAYS, Step.ALWAYS);
        Observing observing = Observing.among(links);
        if (observing != null) {
            ChainLink link = wrappers[0];
            for (ChainLink merged : wrappers) {
                link = merged.listener() != null && merged.interceptor() instanceof Observing ? merged : link;
            }
            // Only a member that cannot be wrapped may have a replacement as well.
            wrappers = steps(links, Step.REPLACE, Step.REPLACE);
            if (observing.seesEntry()) {
                entry = with(entry, entry.length, link.observing(Reported.to(errors, new Observing.Entry(observing))));
            }
            if (observing.seesReturn()) {
                after = with(after, 0, link.observing(Reported.to(errors, new Observing.Return(observing))));
            }
            if (observing.seesFailure()) {
                errors = new ChainLink[] {link.observing(new Observing.Failure(observing, errors))};
            }
        }
        boolean marks = entry.length > 0 && entry[0].hook().step == Step.MARK;
        boolean atEntry = wrappers.length > 0 && wrappers[0].member().canOnlyBeSkipped();
        MarkCarrier carrier = marks && wrappers.length > 0 && !atEntry ? new MarkCarrier(entry) : null;
        int own = wrappers.length;
        if (carrier != null) {
            wrappers = Arrays.copyOf(wrappers, own + 1);
            wrappers[own] = entry[0].plainWrapper(carrier);
        }
        boolean suspends = !links.isEmpty() && links.get(0).member().suspends();
        // To hear of a later outcome, the call must give the function another continuation, which takes a proceed.
        if (suspends
                && (marks || own + after.length + errors.length + always.length > 0)
                && !links.get(0).member().isOnlyObservable()) {
            wrappers = SuspendingWrapper.around(wrappers, links.get(0));
        }
        for (int i = 0; i < wrappers.length; i++) {
            // A replacement proceeds past the other replacements.
            int next = i < own && wrappers[i].hook().step == Step.REPLACE ? own : i + 1;
            // The short way to the body would not tell a listener what the body throws.
            boolean direct = next == wrappers.length && wrappers[i].listener() == null;
            wrappers[i] = wrappers[i].wrappingWith(
                    wrappers[i].interceptor(), atEntry ? ChainLink.NOWHERE : direct ? ChainLink.TO_THE_BODY : next);
        }
        boolean hasEnding = always.length > 0 || suspends;
        boolean notes = false;
        for (ChainLink link : links) {
            hasEnding |= link.waitsForCompletion();
            notes |= link.callback() instanceof Marks.NotingSetter;
        }
        boolean alone = links.size() == 1
                && always.length == 1
                && !suspends
                && !always[0].waitsForCompletion()
                && !(always[0].callback() instanceof Watcher);
        boolean tracked = marks || hasEnding || inJdk;
        boolean sharesPendings = tracked && !hasEnding && !notes;
        boolean observesExit = hasEnding || after.length + errors.length > 0;
        boolean hasExit = marks || observesExit;
        return new Chain(
                links,
                entry,
                wrappers,
                after,
                errors,
                always,
                wrappers.length > 0 && wrappers[0].plain() && !tracked && entry.length == 0 && !hasExit && !atEntry
                        ? wrappers[0]
                        : null,
                alone ? always[0] : null,
                wrappers.length > 0,
                atEntry,
                tracked,
                hasEnding,
                entry.length > 0 ? entry[0] : null,
                after.length > 0 ? after[0] : null,
                errors.length > 0,
                hasExit,
                observesExit,
                sharesPendings ? new Pending[DEPTHS_KEPT] : null);
    }

    /** Shared between calls, so that a mark costs no allocation. Threads race on the array without harm. */
    public Pending pendingAt(int base, Object hooks) {
        if (pendings == null || base >= DEPTHS_KEPT || (hooks instanceof BoundChain bound && bound.callbacks != null)) {
            return new Pending(this, base, hooks);
        }
        Pending known = pendings[base];
        if (known == null) {
            known = new Pending(this, base, this);
            pendings[base] = known;
        }
        return known;
    }

    /** Whether each hook needs only to be called. */
    public boolean isPlain() {
        boolean plain = !hasEnding;
        for (ChainLink link : all) {
            plain &= link.plain();
        }
        return plain;
    }

    /** The most observers that run one after another. */
    public int mostObservers() {
        return Math.max(entry.length, Math.max(after.length, errors.length));
    }

    public List<Registration> hooks() {
        List<Registration> hooks = new ArrayList<>();
        for (ChainLink link : all) {
            hooks.add(link.hook());
        }
        return hooks;
    }

    private static ChainLink[] steps(List<ChainLink> links, Step from, Step to) {
        List<ChainLink> taken = new ArrayList<>();
        for (ChainLink link : links) {
            if (link.hook().step.compareTo(from) >= 0 && link.hook().step.compareTo(to) <= 0) {
                taken.add(link);
            }
        }
        return taken.toArray(ChainLink.NONE);
    }

    private static ChainLink[] with(ChainLink[] links, int at, ChainLink link) {
        List<ChainLink> more = new ArrayList<>(Arrays.asList(links));
        more.add(at, link);
        return more.toArray(ChainLink.NONE);
    }
}
