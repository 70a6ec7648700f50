package dev.hookweave.internal.hook;

import org.jspecify.annotations.Nullable;

/** A chain together with the callbacks that its {@link Slot}s stand for. A call keeps it, so both are final. */
public class BoundChain {
    public final Chain chain;

    /** Null if the chain has no slot, the callback itself if it has one, and otherwise an array. */
    public final @Nullable Object callbacks;

    public BoundChain(Chain chain, @Nullable Object callbacks) {
        this.chain = chain;
        this.callbacks = callbacks;
    }

    @SuppressWarnings("NullAway") // Only a slot asks.
    public final Object callback(int index) {
        return index == Slot.ONLY ? callbacks : ((Object[]) callbacks)[index];
    }
}
