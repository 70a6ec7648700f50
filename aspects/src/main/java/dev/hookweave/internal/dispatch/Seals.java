package dev.hookweave.internal.dispatch;

import dev.hookweave.HookException;
import dev.hookweave.internal.link.Log;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Refuses hooks that would alter a sealed method. */
final class Seals {
    // Guarded by the registry's lock. Two sets, so that a hook on one object need not look at other objects' seals.
    private static final Set<Binding> CLASS_WIDE = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Set<Binding> ON_OBJECTS = Collections.newSetFromMap(new WeakHashMap<>());

    private Seals() {}

    static void add(Binding seal) {
        (seal.isOnObject() ? ON_OBJECTS : CLASS_WIDE).add(seal);
    }

    /** The seals of a behavior that is being swapped out do not count. */
    static void check(Subject subject, Binding hook, boolean replacesBehavior) {
        if (!hook.step.alters()) {
            return;
        }
        for (Binding seal : near(subject)) {
            if (!(replacesBehavior && seal.isFromBehavior())) {
                Class<?> only = subject.object != null ? subject.type : seal.isOnObject() ? seal.selector.type : null;
                Declared method = overlap(seal.selector, hook.selector, only);
                if (method != null) {
                    throw new HookException(Refusals.sealed(method, hook.step, seal));
                }
            }
        }
    }

    /** Whether an older seal keeps a class-wide hook from a method in which the two met only when its class was loaded. */
    static boolean bars(Binding hook, Declared member, Class<?> receiver) {
        for (Binding seal : hook.step.alters() ? on(Subject.type(receiver), member, receiver) : List.<Binding>of()) {
            if (seal.order < hook.order) {
                Log.once("warning: the hook registered at " + hook.origin + " is left out. "
                        + Refusals.sealed(member, hook.step, seal));
                return true;
            }
        }
        return false;
    }

    /** The seals on a member. */
    static List<Binding> on(Subject subject, Declared member, Class<?> receiver) {
        List<Binding> seals = near(subject);
        seals.removeIf(
                seal -> (seal.isOnObject() && subject.object == null) || !seal.selector.covers(member, receiver));
        return seals;
    }

    /** The standing seals that a hook on the subject could run into. */
    private static List<Binding> near(Subject subject) {
        List<Binding> candidates;
        synchronized (Registry.LOCK) {
            candidates = new ArrayList<>(CLASS_WIDE);
            candidates.addAll(
                    subject.object == null ? ON_OBJECTS : List.of(subject.home().bindings()));
        }
        List<Binding> seals = new ArrayList<>();
        for (Binding candidate : candidates) {
            if (candidate.step == Step.SEAL && candidate.isActive()) {
                seals.add(candidate);
            }
        }
        return seals;
    }

    /** A method that both cover, for {@code only} if one of them is on an object of that class. */
    private static @Nullable Declared overlap(Selector seal, Selector hook, @Nullable Class<?> only) {
        List<Declared> listed = new ArrayList<>(seal.members);
        listed.addAll(hook.members);
        Selector narrower = seal.type.isAssignableFrom(hook.type) ? hook : seal;
        Class<?> receiver = only != null ? only : narrower.type;
        for (Declared member : listed) {
            if (member.owner.isAssignableFrom(receiver)
                    && bothCover(seal, hook, Overriding.implementation(receiver, member), receiver)) {
                return member;
            }
        }
        if (only == null) {
            for (LoadedClasses.Implementation found : LoadedClasses.implementations(narrower)) {
                if (bothCover(seal, hook, found.method(), found.type())) {
                    return found.method();
                }
            }
            for (Declared method : LoadedClasses.accepted(narrower)) {
                if (bothCover(seal, hook, method, method.owner)) {
                    return method;
                }
            }
        }
        return null;
    }

    private static boolean bothCover(Selector seal, Selector hook, Declared method, Class<?> receiver) {
        return seal.covers(method, receiver) && hook.covers(method, receiver);
    }
}
