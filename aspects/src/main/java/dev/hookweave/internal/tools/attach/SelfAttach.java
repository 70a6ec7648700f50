package dev.hookweave.internal.tools.attach;

import dev.hookweave.HookException;
import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.spi.Weaving;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Loads the agent into this JVM. A JVM may not attach to itself, so a short-lived second one does it. */
public final class SelfAttach {
    private SelfAttach() {}

    /** Returns once the agent runs, or throws {@link HookException} with the cause and both remedies. */
    public static synchronized void ensureAgent() {
        if (Weaving.isInstalled() && !Weaving.get().isAgent()) {
            throw refusal("Hooks already run through AspectJ's weaver here, and the agent cannot take them over. Call"
                    + " Hooks.attach() before any other use of Hookweave.");
        }
        try {
            if (!Weaving.isInstalled()) {
                run();
                weaveEarlyUses();
            }
        } catch (AttachException e) {
            throw refusal(String.valueOf(e.getMessage()));
        } catch (SecurityException e) {
            throw refusal("The security manager forbids it: " + e.getMessage() + ".");
        }
        if (!Weaving.isInstalled()) {
            throw new HookException(Refusals.noAgent());
        }
    }

    private static void weaveEarlyUses() {
        if (Weaving.isInstalled()) {
            try (OwnWork work = OwnWork.begin()) {
                Weaving.get().weaveEarlyUses();
            }
        }
    }

    private static HookException refusal(String cause) {
        return new HookException("The agent could not be attached. " + cause + " No attach is needed in a JVM that is"
                + " started with " + AgentJar.flag());
    }

    private static void run() throws AttachException {
        File location = AgentJar.location();
        ClassLoader loader = SelfAttach.class.getClassLoader();
        if (location == null || !isOnClassPath(loader)) {
            throw new AttachException("This copy of Hookweave belongs to the class loader " + loader + ", and a JVM"
                    + " loads an agent into its system class loader. Put the jar on the JVM's own class path.");
        }
        for (String module : List.of("jdk.attach", "java.instrument")) {
            if (ModuleFinder.ofSystem().find(module).isEmpty()) {
                throw new AttachException("This Java runtime lacks the module " + module + ". Run on a full JDK.");
            }
        }
        try {
            if (AgentJar.isAgent()) {
                load(location, location);
                return;
            }
            File manifest = File.createTempFile("hookweave", ".jar");
            try {
                writeManifest(manifest);
                load(location, manifest);
            } finally {
                if (!manifest.delete()) {
                    manifest.deleteOnExit();
                }
            }
        } catch (IOException e) {
            throw new AttachException("The process that attaches could not be run: " + e.getMessage() + ".");
        }
    }

    /** A copy that is shaded into another jar, or unpacked, lacks only the manifest. The JVM has its classes. */
    private static void writeManifest(File jar) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.putValue("Agent-Class", AgentJar.AGENT_CLASS);
        attributes.putValue("Can-Retransform-Classes", "true");
        new JarOutputStream(new FileOutputStream(jar), manifest).close();
    }

    private static void load(File classPath, File agent) throws IOException, AttachException {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath.toString(),
                        "dev.hookweave.internal.tools.attach.AgentLoader", // Naming the class would need jdk.attach
                        // here.
                        Long.toString(ProcessHandle.current().pid()),
                        agent.getAbsolutePath())
                .redirectErrorStream(true);
        // These would start this JVM's debugger and agents a second time.
        command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        await(command.start());
    }

    private static boolean isOnClassPath(ClassLoader own) {
        for (ClassLoader each = ClassLoader.getSystemClassLoader(); each != null; each = each.getParent()) {
            if (each == own) {
                return true;
            }
        }
        return false;
    }

    /** An interrupt does not end the wait: the agent would start all the same. */
    private static void await(Process process) throws IOException, AttachException {
        process.getOutputStream().close();
        try (InputStream output = process.getInputStream()) {
            String said = new String(output.readAllBytes(), Charset.defaultCharset()).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new AttachException(said.isEmpty() ? "The process that attaches was killed." : said);
            }
        }
    }
}
