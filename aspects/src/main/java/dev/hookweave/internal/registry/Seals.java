package dev.hookweave.internal.registry;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Refuses hooks that would alter a sealed method. */
public final class Seals {
    // Guarded by the registry's lock. Two sets, so that a hook on one object need not look at other objects' seals.
    private static final Set<Registration> CLASS_WIDE = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Set<Registration> ON_OBJECTS = Collections.newSetFromMap(new WeakHashMap<>());

    private Seals() {}

    public static void add(Registration seal) {
        (seal.isOnObject() ? ON_OBJECTS : CLASS_WIDE).add(seal);
    }

    /** The seals of a behavior that is being swapped out do not count. */
    public static void check(Subject subject, Registration hook, boolean replacesBehavior) {
        if (!hook.step.alters()) {
            return;
        }
        for (Registration seal : near(subject)) {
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
    public static boolean bars(Registration hook, Declared member, Class<?> receiver) {
        for (Registration seal : hook.step.alters() ? on(Subject.type(receiver), member, receiver) : List.<Registration>of()) {
            if (seal.order < hook.order) {
                Log.once("warning: the hook registered at " + hook.origin + " is left out. "
                        + Refusals.sealed(member, hook.step, seal));
                return true;
            }
        }
        return false;
    }

    /** The seals on a member. */
    public static List<Registration> on(Subject subject, Declared member, Class<?> receiver) {
        List<Registration> seals = near(subject);
        seals.removeIf(
                seal -> (seal.isOnObject() && subject.object == null) || !seal.selector.covers(member, receiver));
        return seals;
    }

    /** The standing seals that a hook on the subject could run into. */
    private static List<Registration> near(Subject subject) {
        List<Registration> candidates;
        synchronized (Registry.LOCK) {
            candidates = new ArrayList<>(CLASS_WIDE);
            candidates.addAll(
                    subject.object == null ? ON_OBJECTS : List.of(subject.home().bindings()));
        }
        List<Registration> seals = new ArrayList<>();
        for (Registration candidate : candidates) {
            if (candidate.step == Step.SEAL && candidate.isActive()) {
                seals.add(candidate);
            }
        }
        return seals;
    }

    /** A method that both cover, for {@code only} if one of them is on an object of that class. */
    private static @Nullable Declared overlap(MemberSet seal, MemberSet hook, @Nullable Class<?> only) {
        List<Declared> listed = new ArrayList<>(seal.members);
        listed.addAll(hook.members);
        MemberSet narrower = seal.type.isAssignableFrom(hook.type) ? hook : seal;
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

    private static boolean bothCover(MemberSet seal, MemberSet hook, Declared method, Class<?> receiver) {
        return seal.covers(method, receiver) && hook.covers(method, receiver);
    }
}
