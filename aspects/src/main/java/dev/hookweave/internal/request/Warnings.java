package dev.hookweave.internal.request;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.LoadedClasses;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Weaving;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says where a hook that has been accepted will not fire. */
final class Warnings {
    private static final int MOST_NAMED = 3;

    private Warnings() {}

    /** One for each class. */
    private static void notWoven(List<Declared> members) {
        Set<Class<?>> seen = new HashSet<>();
        for (Declared member : members) {
            if (seen.add(member.owner)) {
                Log.once("warning: hooks pass over " + member + " of " + member.owner.getName() + ": "
                        + Refusals.whyPassedOver(member) + ".");
            }
        }
    }

    /** A selection leaves out a single method that cannot be hooked without a word, but not a whole class. */
    static void failedClasses(List<Declared> members) {
        List<Declared> inFailedClasses = new ArrayList<>();
        for (Declared member : members) {
            if (member.declarations.weaveInfo.hasFailed) {
                inFailedClasses.add(member);
            }
        }
        notWoven(inFailedClasses);
    }

    static void missed(StandingHook hook, LoadedClasses loaded, List<Declared> failed, boolean reachesNothing) {
        List<Declared> unreported = new ArrayList<>(failed);
        String hooked = hook.members.type.getName();
        for (LoadedClasses.Implementation found : loaded.implementations()) {
            boolean users = Weaving.get().outcome(found.type()).status() != Outcome.Status.JDK;
            boolean meant = users || !found.method().isHookable();
            if (meant && !loaded.isReached(found) && found.method() != found.selected()) {
                String why = Refusals.notHookable(found.method(), found.type());
                Log.missedImplementation(hooked, hook.origin, found.type().getName(), found.method().name, why);
                unreported.remove(found.method());
            }
        }
        notWoven(unreported);
        List<String> passedOver = reachesNothing ? passedOver(loaded) : List.of();
        if (!passedOver.isEmpty()) {
            Log.once("warning: the hook registered at " + hook.origin + " reaches no class that is loaded so far. It"
                    + " passes over " + String.join(" It passes over ", passedOver));
        }
    }

    /** The kinds of implementation that a class-wide hook leaves alone, each with the cause and the remedy. */
    static List<String> passedOver(LoadedClasses loaded) {
        List<String> lines = new ArrayList<>();
        Set<String> inJdk = loaded.passedOverInJdk();
        if (!inJdk.isEmpty()) {
            lines.add("the JDK's " + some(inJdk) + ": add includingJdk() to the selection to reach the JDK's code.");
        }
        Set<String> proxies = loaded.proxies();
        if (!proxies.isEmpty()) {
            lines.add("the generated proxy " + some(proxies)
                    + ": to hook a proxy's own methods, pass it to Hooks.on, or" + " its class to Hooks.onAll.");
        }
        for (String host : loaded.hostsOfLambdas()) {
            lines.add("lambdas and method references in " + host + ": the JVM lets no agent change their classes, so"
                    + " hook the methods that they call.");
        }
        return lines;
    }

    /** Kotlin calls a companion's function on the companion, and only Java goes through the static method. */
    static void delegatesToCompanion(StandingHook hook) {
        for (Declared member : hook.members.concrete()) {
            if (member.isStatic() && !member.isInJdk() && hasCompanion(member.owner) && isJvmStatic(member)) {
                Log.once("warning: the hook registered at " + hook.origin + " fires only for calls from Java. " + member
                        + " is a @JvmStatic function, which Kotlin calls on the companion object. Hook that object, or"
                        + " its class, to see every call.");
            }
        }
    }

    private static boolean hasCompanion(Class<?> type) {
        try {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())
                        && field.getType().getName().equals(type.getName() + "$" + field.getName())) {
                    return true;
                }
            }
            return false;
        } catch (LinkageError namesAnAbsentType) {
            return false;
        }
    }

    private static boolean isJvmStatic(Declared member) {
        for (Annotation annotation :
                member.reflected() instanceof Method method ? method.getDeclaredAnnotations() : new Annotation[0]) {
            if (annotation.annotationType().getName().equals("kotlin.jvm.JvmStatic")) {
                return true;
            }
        }
        return false;
    }

    private static String some(Set<String> names) {
        List<String> all = new ArrayList<>(names);
        return all.size() <= MOST_NAMED
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, MOST_NAMED)) + " and " + (all.size() - MOST_NAMED) + " more";
    }
}
