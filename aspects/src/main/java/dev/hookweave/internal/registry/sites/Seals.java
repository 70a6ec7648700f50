package dev.hookweave.internal.registry.sites;

import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.registry.objects.ObjectHooks;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.registry.store.StandingHook;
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
    private static final Set<StandingHook> CLASS_WIDE = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Set<StandingHook> ON_OBJECTS = Collections.newSetFromMap(new WeakHashMap<>());

    private Seals() {}

    /** A class-wide hook that the seal has kept from a method reaches it now. */
    static void remove(StandingHook seal) {
        if (CLASS_WIDE.remove(seal)) {
            Sweeper.refreshAll();
        }
    }

    static boolean anyClassWide() {
        synchronized (RegistryLock.LOCK) {
            return !CLASS_WIDE.isEmpty();
        }
    }

    public static void add(StandingHook seal) {
        (seal.isOnObject() ? ON_OBJECTS : CLASS_WIDE).add(seal);
    }

    /** The seals of a behavior that is being swapped out do not count. */
    public static void check(Subject subject, StandingHook hook, boolean replacesBehavior) {
        if (!hook.step.alters()) {
            return;
        }
        for (StandingHook seal : near(subject)) {
            if (!(replacesBehavior && seal.isFromBehavior())) {
                Class<?> only = subject.object != null ? subject.type : seal.isOnObject() ? seal.members.type : null;
                Declared method = overlap(seal.members, hook, only);
                if (method != null) {
                    throw new HookException(refusal(method, hook, seal));
                }
            }
        }
    }

    /** Whether an older seal keeps a class-wide hook from a method in which the two met only when its class was loaded. */
    static boolean bars(StandingHook hook, Declared member, Class<?> receiver) {
        for (StandingHook seal : hook.step.alters() && !hook.isOnObject()
                ? on(Subject.type(receiver), member, receiver)
                : List.<StandingHook>of()) {
            if (seal.order < hook.order && hook.alters(member)) {
                Log.once("warning: the hook registered at " + hook.origin + " is left out. "
                        + refusal(member, hook, seal));
                return true;
            }
        }
        return false;
    }

    /** The seals on a member. */
    public static List<StandingHook> on(Subject subject, Declared member, Class<?> receiver) {
        List<StandingHook> seals = near(subject);
        seals.removeIf(seal -> (seal.isOnObject() && subject.object == null) || !seal.members.fires(member, receiver));
        return seals;
    }

    /** The standing seals that a hook on the subject could run into. */
    private static List<StandingHook> near(Subject subject) {
        List<StandingHook> candidates;
        synchronized (RegistryLock.LOCK) {
            candidates = new ArrayList<>(CLASS_WIDE);
            ObjectHooks own = subject.object == null ? null : ObjectHooks.of(subject.object);
            candidates.addAll(subject.object == null ? ON_OBJECTS : own != null ? own.hooks.near(Step.SEAL) : Set.of());
        }
        List<StandingHook> seals = new ArrayList<>();
        for (StandingHook candidate : candidates) {
            if (candidate.step == Step.SEAL && candidate.isActive()) {
                seals.add(candidate);
            }
        }
        return seals;
    }

    /** A method that both cover, for {@code only} if one of them is on an object of that class. */
    private static @Nullable Declared overlap(MemberSet seal, StandingHook hook, @Nullable Class<?> only) {
        List<Declared> listed = seal.listed();
        listed.addAll(hook.members.listed());
        MemberSet narrower = seal.type.isAssignableFrom(hook.members.type) ? hook.members : seal;
        Class<?> receiver = only != null ? only : narrower.type;
        for (Declared member : listed) {
            if (member.owner.isAssignableFrom(receiver)
                    && (bothCover(seal, hook, member, receiver)
                            || bothCover(
                                    seal, hook, Overriding.implementation(receiver, member, receiver), receiver))) {
                return member;
            }
        }
        if (only == null) {
            LoadedClasses loaded = new LoadedClasses(narrower);
            for (LoadedClasses.Implementation found : loaded.implementations()) {
                if (bothCover(seal, hook, found.method(), found.type())) {
                    return found.method();
                }
            }
            for (Declared method : loaded.swept()) {
                if (bothCover(seal, hook, method, method.owner)) {
                    return method;
                }
            }
        }
        return null;
    }

    private static String refusal(Declared method, StandingHook hook, StandingHook seal) {
        String by = (seal.owner() == null ? "the code" : seal.owner()) + " at " + seal.origin;
        return Refusals.sealed(method, hook.step.toString(), String.valueOf(seal.store), by);
    }

    private static boolean bothCover(MemberSet seal, StandingHook hook, Declared method, Class<?> receiver) {
        return seal.selects(method, receiver) && hook.members.selects(method, receiver) && hook.alters(method);
    }
}
