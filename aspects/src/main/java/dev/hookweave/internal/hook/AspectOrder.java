package dev.hookweave.internal.hook;

import dev.hookweave.internal.platform.Log;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Applies the declarations of precedence that standing aspects make to the aspects at one member. */
@SuppressWarnings("ReferenceEquality") // Links are compared by identity.
public final class AspectOrder {
    /** The action of an aspect. */
    public interface Ranked {
        Class<?> aspectClass();

        /** The same for all instances of the class; null if it declares no precedence. */
        @Nullable
        Declaration declaration();
    }

    public interface Declaration {
        /** Whether it puts the one aspect outside the other. No lock is held. */
        boolean putsFirst(Class<?> one, Class<?> other);
    }

    /** The hooks that make a declaration stand, and how to have every chain built again. */
    private record Declarers(Set<Registration> hooks, Runnable rebuild) {}

    /** Guarded by the registry's lock. All is held weakly, as a hook dies with its target. */
    private static final Map<Declaration, Declarers> DECLARERS = new WeakHashMap<>();

    private static volatile List<WeakReference<Declaration>> standing = List.of();

    private AspectOrder() {}

    /** For a hook that has a declaration, and now stands. Needs the registry's lock. */
    public static void add(Registration hook, Declaration declaration, Runnable rebuild) {
        Declarers fresh = new Declarers(Collections.newSetFromMap(new WeakHashMap<>()), rebuild);
        Declarers known = DECLARERS.putIfAbsent(declaration, fresh);
        (known == null ? fresh : known).hooks.add(hook);
        if (known == null) {
            publish(rebuild);
        }
    }

    /** For any hook that is closed. Needs the registry's lock. */
    public static void remove(Registration hook) {
        Declaration declaration = declarationOf(hook);
        Declarers known = declaration == null ? null : DECLARERS.get(declaration);
        if (known != null && known.hooks.remove(hook) && known.hooks.isEmpty()) {
            DECLARERS.remove(declaration);
            publish(known.rebuild);
        }
    }

    public static @Nullable Declaration declarationOf(Registration hook) {
        return hook.action instanceof Ranked ranked ? ranked.declaration() : null;
    }

    private static void publish(Runnable rebuild) {
        List<WeakReference<Declaration>> all = new ArrayList<>();
        for (Declaration declaration : DECLARERS.keySet()) {
            all.add(new WeakReference<>(declaration));
        }
        standing = all;
        rebuild.run();
    }

    /** The aspects change places among themselves, each no further than a declaration demands. */
    static void apply(List<ChainLink> links) {
        List<WeakReference<Declaration>> declarations = standing;
        if (declarations.isEmpty()) {
            return;
        }
        List<ChainLink> waiting = new ArrayList<>();
        for (ChainLink link : links) {
            if (link.hook().action instanceof Ranked) {
                waiting.add(link);
            }
        }
        for (int at = 0; at < links.size(); at++) {
            if (links.get(at).hook().action instanceof Ranked) {
                links.set(at, waiting.remove(first(waiting, declarations)));
            }
        }
    }

    private static int first(List<ChainLink> waiting, List<WeakReference<Declaration>> declarations) {
        for (int i = 0; i < waiting.size(); i++) {
            boolean free = true;
            for (ChainLink other : waiting) {
                free &= other == waiting.get(i) || !precedes(other, waiting.get(i), declarations);
            }
            if (free) {
                return i;
            }
        }
        ChainLink first = waiting.get(0);
        Log.once("warning: the declarations of precedence contradict each other at " + first.member() + ", so the "
                + first.hook().action + " runs in the order of attaching. Correct one of them.");
        return 0;
    }

    private static boolean precedes(ChainLink one, ChainLink other, List<WeakReference<Declaration>> declarations) {
        for (WeakReference<Declaration> known : declarations) {
            Declaration declaration = known.get();
            if (declaration != null && declaration.putsFirst(classOf(one), classOf(other))) {
                return true;
            }
        }
        return false;
    }

    private static Class<?> classOf(ChainLink link) {
        return ((Ranked) link.hook().action).aspectClass();
    }
}
