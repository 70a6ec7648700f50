package dev.hookweave.internal.backend.ajc;

import dev.hookweave.internal.aspectj.Woven;
import dev.hookweave.internal.spi.Descriptors;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Origins;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Outcome.Status;
import dev.hookweave.internal.spi.WeaveInfo;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What AspectJ's weaver has done to one class, and whether hooks need it. It keeps no class alive. */
public final class WovenType extends WeaveInfo {
    private static final String OR_THE_AGENT = "start the JVM with Hookweave's own agent (-javaagent:hookweave.jar).";

    private static final String UNADVISED =
            "AspectJ's weaver has not advised it (widen the scope of " + Presence.ASPECT + " in aop.xml)";

    private static final ClassValue<WovenType> ALL = new ClassValue<>() {
        @Override
        protected WovenType computeValue(Class<?> type) {
            return new WovenType(type);
        }
    };

    /** Guarded by the class's monitor. */
    private static int guardedTypes;

    private static volatile boolean anyGuarded;

    final Outcome outcome;
    private volatile boolean guarded;

    private WovenType(Class<?> type) {
        String name = type.getName().replace('.', '/');
        if (type.isHidden()) {
            outcome = Outcome.of(Status.HIDDEN, "");
        } else if (Origins.isProxy(name)) {
            outcome = Outcome.of(Status.PROXY, "");
            failure = isMarked(type) ? inModule(type) : notWoven();
        } else if (Origins.isJdk(type.getClassLoader(), type.getModule(), name)) {
            outcome = Outcome.of(Status.JDK, "");
            failure = Outcome.failed(
                    "it is a JDK class, which AspectJ's weaver cannot weave",
                    "Hook the code that calls it, or " + OR_THE_AGENT);
        } else if (Origins.isHookweave(type.getClassLoader(), name, type.getProtectionDomain())) {
            outcome = Outcome.of(Status.HOOKWEAVE, "");
        } else {
            Outcome obstacle = isMarked(type) ? inModule(type) : notWoven();
            outcome = obstacle != null ? obstacle : Outcome.of(Status.OWN, "AspectJ's weaver has woven it");
        }
    }

    public static WovenType of(Class<?> type) {
        return ALL.get(type);
    }

    /** Whether any class may have hooks. While none has, this is all that an idle method reads. */
    public static boolean anyGuarded() {
        return anyGuarded;
    }

    /** Whether this class may have hooks. */
    public boolean isGuarded() {
        return guarded;
    }

    void setGuarded(boolean next) {
        synchronized (WovenType.class) {
            if (guarded != next) {
                guardedTypes += next ? 1 : -1;
                guarded = next;
                anyGuarded = guardedTypes > 0;
            }
        }
    }

    /** An aspect's {@code scope} in {@code aop.xml} confines its advice, and not the mark that it leaves on a class. */
    void noteUnadvised(Class<?> type) {
        try {
            Method[] methods = type.getDeclaredMethods();
            Set<String> advised = new HashSet<>();
            for (Method method : methods) {
                int suffix = method.getName().lastIndexOf(Names.AROUND_BODY);
                if (suffix > 0) {
                    advised.add(method.getName().substring(0, suffix));
                } else if (method.getName().equals("ajc$preClinit")) {
                    advised.add("<init>");
                }
            }
            for (Method method : methods) {
                if (!method.isSynthetic() && !advised.contains(method.getName())) {
                    skipped.put(method.getName() + Descriptors.of(method), UNADVISED);
                }
            }
            for (Constructor<?> each :
                    advised.contains("<init>") ? new Constructor<?>[0] : type.getDeclaredConstructors()) {
                skipped.put("<init>" + Descriptors.of(each), UNADVISED);
            }
        } catch (LinkageError namesAnAbsentType) {
            // The mark is then all that there is to go by.
        }
    }

    static boolean isMarked(Class<?> type) {
        try {
            return type.getDeclaredAnnotation(Woven.class) != null;
        } catch (LinkageError | AnnotationFormatError otherAnnotationsAreBroken) {
            return AspectjWeaving.hasRun(type);
        }
    }

    private static Outcome notWoven() {
        return Outcome.failed(
                "AspectJ's weaver has not applied " + Presence.ASPECT + " to it",
                "Include it in aop.xml or in what ajc weaves, or " + OR_THE_AGENT);
    }

    /** Proceeding with other arguments makes a new instance of a class that the weaver has put beside this one. */
    private static @Nullable Outcome inModule(Class<?> type) {
        Module module = type.getModule();
        return module.isExported(type.getPackageName(), Woven.class.getModule())
                ? null
                : Outcome.failed(
                        "the module " + module.getName() + " keeps its package from Hookweave",
                        "Add \"opens " + type.getPackageName() + " to dev.hookweave;\" to it, or " + OR_THE_AGENT);
    }
}
