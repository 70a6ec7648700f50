package dev.hookweave.internal.tools.script;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** The Java that will run a script: its version, whether preview features are on, and where it is installed. */
public record TargetJava(int release, boolean preview, String home) {
    public static TargetJava current() {
        int release = Runtime.version().feature();
        return new TargetJava(release, new PreviewProbe().accepts(release), System.getProperty("java.home"));
    }

    /** Reads what {@link #text} gave. */
    public static TargetJava parse(String text) {
        String[] parts = text.split(" ", 3);
        return new TargetJava(Integer.parseInt(parts[0]), Boolean.parseBoolean(parts[1]), parts[2]);
    }

    public String text() {
        return release + " " + preview + " " + home;
    }

    /** No public API tells whether preview features are on, but without them the JVM refuses a class that has them. */
    private static final class PreviewProbe extends ClassLoader {
        boolean accepts(int release) {
            ClassWriter writer = new ClassWriter(0);
            int version = Opcodes.V_PREVIEW | (Opcodes.V17 - 17 + release);
            writer.visit(version, 0, "dev/hookweave/internal/Preview", null, "java/lang/Object", null);
            byte[] bytes = writer.toByteArray();
            try {
                defineClass(null, bytes, 0, bytes.length);
                return true;
            } catch (UnsupportedClassVersionError off) {
                return false;
            }
        }
    }
}
