package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.BoundChain;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.hook.ChainLink;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Slot;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.hook.Watcher;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.registry.store.StandingHook;
import java.util.ArrayList;
import java.util.List;

/**
 * The chains that the objects of one site share. Most programs put the same few hooks on many objects, which then
 * differ at most in their callbacks. A shared chain has a {@link Slot} for each of those, so it keeps none alive.
 */
@SuppressWarnings("ReferenceEquality") // Hooks and chains are compared by identity.
final class SharedChains {
    private static final int MOST = 8;

    /** The newest first. Two threads may add one at once; the chain that is lost then serves one object only. */
    private volatile List<Chain> chains = List.of();

    /** The chain of these links, which are in running order: a shared one if they allow it. */
    BoundChain bind(Declared member, List<ChainLink> links) {
        List<Object> callbacks = new ArrayList<>();
        for (ChainLink link : links) {
            if (link.hook().step == Step.MARK || (link.hook().isOnObject() && !fitsASlot(link))) {
                return new BoundChain(Chain.of(links, member.isInJdk()), null);
            } else if (link.hook().isOnObject()) {
                callbacks.add(link.hook().step.wraps() ? link.interceptor() : link.callback());
            }
        }
        boolean single = callbacks.size() == 1;
        return new BoundChain(
                shared(member, links, single),
                single ? callbacks.get(0) : callbacks.isEmpty() ? null : callbacks.toArray());
    }

    boolean contains(Chain chain) {
        for (Chain known : chains) {
            if (known == chain) {
                return true;
            }
        }
        return false;
    }

    /** The pointcut of an aspect could keep the aspect's class loader alive from here. */
    private static boolean fitsASlot(ChainLink link) {
        return link.plain()
                && !(link.callback() instanceof Watcher)
                && !link.waitsForCompletion()
                && link.hook().members.pointcut() == null;
    }

    private Chain shared(Declared member, List<ChainLink> links, boolean single) {
        List<Chain> known = chains;
        for (Chain chain : known) {
            if (areAlike(chain.all(), links)) {
                return chain;
            }
        }
        List<ChainLink> slotted = new ArrayList<>();
        int slots = 0;
        for (ChainLink link : links) {
            if (link.hook() instanceof StandingHook hook && hook.isOnObject()) {
                Slot slot = new Slot(single ? Slot.ONLY : slots++);
                slotted.add(link.sharing(hook.standIn(slot), slot));
            } else {
                slotted.add(link);
            }
        }
        List<Chain> more = new ArrayList<>(known.subList(0, Math.min(known.size(), MOST - 1)));
        more.add(0, Chain.of(slotted, member.isInJdk()));
        chains = more;
        return more.get(0);
    }

    /** A call needs of a plain hook only its step, and what a message says about it. */
    private static boolean areAlike(List<ChainLink> shared, List<ChainLink> links) {
        boolean alike = shared.size() == links.size();
        for (int at = 0; alike && at < links.size(); at++) {
            Registration one = shared.get(at).hook();
            Registration other = links.get(at).hook();
            alike = one == other
                    || (one.action instanceof Slot
                            && other.isOnObject()
                            && one.step == other.step
                            && one.origin.equals(other.origin)
                            && String.valueOf(one.owner()).equals(String.valueOf(other.owner())));
        }
        return alike;
    }
}
