package dev.hookweave.internal.registry.objects;

import dev.hookweave.internal.hook.BoundChain;
import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.store.HookSet;
import dev.hookweave.internal.registry.store.RegistryLock;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one object holds: its hooks, and the chains that its calls have needed since they changed. It is immutable, and
 * replaced as a whole.
 *
 * <p>It is itself the chain of the first method that was called, so that such a call reads one object. The chains of
 * further methods hang beneath it, in a tree that is searched by the digits of the method's index.
 */
@SuppressWarnings("ReferenceEquality") // Versions and receivers are compared by identity.
public class ObjectHooks extends BoundChain {
    /** Stands for an object's hooks where they themselves could keep it alive. */
    static final ObjectHooks IN_ITS_FIELD = new ObjectHooks(new Object(), HookSet.of(List.of()));

    private static final int DIGIT_BITS = 3;
    private static final int DIGITS = 1 << DIGIT_BITS;

    /** The object, or its {@link HookedObject} where the object itself must not be kept alive from here. */
    final Object holder;

    public final HookSet hooks;

    /** Null while there is no chain. */
    public final @Nullable ChainVersion madeFor;

    ObjectHooks(Object holder, HookSet hooks) {
        super(Chain.EMPTY, null);
        this.holder = holder;
        this.hooks = hooks;
        this.madeFor = null;
    }

    private ObjectHooks(ObjectHooks old, ChainVersion madeFor, BoundChain bound) {
        super(bound.chain, bound.callbacks);
        this.holder = old.holder;
        this.hooks = old.hooks;
        this.madeFor = madeFor;
    }

    /** Null if the object has no hooks. */
    public static @Nullable ObjectHooks of(Object object) {
        return ObjectTable.of(object.getClass()).hooksOf(object);
    }

    /** Empties a field that was copied from another object. */
    public static void disown(Object copy) {
        try (OwnWork work = OwnWork.begin()) {
            ObjectTable table = ObjectTable.of(copy.getClass());
            if (table.hasField() && table.readField(copy) instanceof ObjectHooks found && !found.belongsTo(copy)) {
                synchronized (RegistryLock.LOCK) {
                    if (table.readField(copy) == found) {
                        table.writeField(copy, null);
                    }
                }
            }
        }
    }

    /** A clone's field holds its original's hooks, which do not count. */
    public boolean belongsTo(Object object) {
        return holder == object || (holder instanceof HookedObject weak && weak.refersTo(object));
    }

    /** Null if none has been made since the last change, or if a weakly held one has been collected. */
    @Nullable
    public BoundChain chainFor(ChainVersion version) {
        ObjectHooks node = this;
        for (int digits = version.member.index; node != null && node.madeFor != version; digits >>>= DIGIT_BITS) {
            node = node instanceof Fork fork ? fork.further[digits % DIGITS] : null;
        }
        return node != null && node.chain == Chain.EMPTY && node.callbacks instanceof WeakReference<?> weak
                ? (BoundChain) weak.get()
                : node;
    }

    public ObjectHooks withChain(ChainVersion version, BoundChain bound) {
        return with(version, bound, version.member.index);
    }

    /** For a chain whose callbacks refer to the object. */
    public ObjectHooks withWeakChain(ChainVersion version, BoundChain bound) {
        return withChain(version, new BoundChain(Chain.EMPTY, new WeakReference<>(bound)));
    }

    private ObjectHooks with(ChainVersion version, BoundChain bound, int digits) {
        if (madeFor == null || madeFor.member == version.member) {
            return this instanceof Fork fork
                    ? new Fork(this, version, bound, fork.further)
                    : new ObjectHooks(this, version, bound);
        }
        @Nullable ObjectHooks[] children = this instanceof Fork fork ? fork.further.clone() : new ObjectHooks[DIGITS];
        ObjectHooks child = children[digits % DIGITS];
        child = child != null ? child : new ObjectHooks(holder, hooks);
        children[digits % DIGITS] = child.with(version, bound, digits >>> DIGIT_BITS);
        return new Fork(this, madeFor, this, children);
    }

    /** A class of its own, as most objects have hooks on one method and need no room for more. */
    private static final class Fork extends ObjectHooks {
        final @Nullable ObjectHooks[] further;

        Fork(ObjectHooks old, ChainVersion madeFor, BoundChain bound, @Nullable ObjectHooks[] further) {
            super(old, madeFor, bound);
            this.further = further;
        }
    }
}
