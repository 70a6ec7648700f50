package dev.hookweave.internal.aopxml;

import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.pointcut.AopXml;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;

/**
 * Puts AspectJ's jar on the class path, for aspects that have no runtime of their own. Programs that ran under AspectJ's
 * agent may never have needed one, since the JVM puts an agent's jar there.
 */
final class AspectjRuntime {
    private final Instrumentation instrumentation;
    private boolean added;

    AspectjRuntime(Instrumentation instrumentation) {
        this.instrumentation = instrumentation;
    }

    void provideFor(ClassLoader loader) {
        if (loader.getResource("org/aspectj/lang/JoinPoint.class") == null) {
            add();
        }
    }

    private synchronized void add() {
        if (added) {
            return;
        }
        added = true;
        try {
            Path copy = Files.createTempFile("hookweave-aspectj", ".jar");
            copy.toFile().deleteOnExit();
            try (InputStream in = AopXml.weaverJar();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            try (JarFile jar = new JarFile(copy.toFile(), false)) {
                instrumentation.appendToSystemClassLoaderSearch(jar);
            }
        } catch (IOException | UnsupportedOperationException e) {
            Log.line("warning: AspectJ's runtime could not be put on the class path: " + e + ". Add aspectjrt to it.");
        }
    }
}
