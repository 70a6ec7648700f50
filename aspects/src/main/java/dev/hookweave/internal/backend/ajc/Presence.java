package dev.hookweave.internal.backend.ajc;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Tells whether the aspect is in use before any woven class has run. That AspectJ is on the class path does not. */
final class Presence {
    static final String ASPECT = "dev.hookweave.aspectj.Interception";

    private static final String CONFIGURATIONS = "META-INF/aop.xml;META-INF/aop-ajc.xml;org/aspectj/aop.xml";

    /** The class path is searched once, and only by a program that has AspectJ's runtime and no agent of Hookweave. */
    private static final class AtBuildTime {
        static final boolean WOVEN = ClassPath.load("org.aspectj.lang.JoinPoint") != null && ClassPath.hasAWovenClass();
    }

    private Presence() {}

    static boolean isInUse() {
        return (agentOfAspectj() != null && isConfigured()) || AtBuildTime.WOVEN;
    }

    /** Empty without AspectJ's agent. */
    static Class<?>[] loadedClasses() {
        Object agent = agentOfAspectj();
        return agent == null ? new Class<?>[0] : ((Instrumentation) agent).getAllLoadedClasses();
    }

    private static @Nullable Object agentOfAspectj() {
        try {
            return Class.forName("org.aspectj.weaver.loadtime.Agent", true, ClassLoader.getSystemClassLoader())
                    .getMethod("getInstrumentation")
                    .invoke(null);
        } catch (ReflectiveOperationException | LinkageError absentOrNotStarted) {
            return null;
        }
    }

    private static boolean isConfigured() {
        String names = System.getProperty("org.aspectj.weaver.loadtime.configuration", CONFIGURATIONS);
        for (String name : names.split(";", -1)) {
            try {
                if (name.startsWith("file:")) {
                    if (namesTheAspect(Files.readAllBytes(Path.of(name.substring("file:".length()))))) {
                        return true;
                    }
                    continue;
                }
                for (URL found : Collections.list(ClassPath.loader().getResources(name))) {
                    try (InputStream in = found.openStream()) {
                        if (namesTheAspect(in.readAllBytes())) {
                            return true;
                        }
                    }
                }
            } catch (IOException | IllegalArgumentException aspectjCannotReadItEither) {
                // Another of the files may name the aspect.
            }
        }
        return false;
    }

    private static boolean namesTheAspect(byte[] xml) {
        return new String(xml, StandardCharsets.ISO_8859_1)
                .replaceAll("(?s)<!--.*?-->", "")
                .contains(ASPECT);
    }
}
