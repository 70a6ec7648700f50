package dev.hookweave.internal.backend.agent.bytecode;

import dev.hookweave.internal.spi.Outcome;
import org.objectweb.asm.Opcodes;

/** Which class files can be woven: those that the bundled ASM reads. It answers without loading ASM. */
public final class ClassVersion {
    /** ASM does not read the preview features of this version, only those of earlier ones. */
    private static final int NEWEST = Opcodes.V28;

    private static final int BEFORE_JAVA_1 = 44;

    private ClassVersion() {}

    /** Also true of bytes that are too few to have a version, which the JVM will reject. */
    public static boolean isKnown(byte[] bytes) {
        return bytes.length < 8 || major(bytes) < NEWEST || (major(bytes) == NEWEST && !isPreview(bytes));
    }

    /** For a class file that is not {@linkplain #isKnown known}. Its callers are most likely just as new. */
    public static Outcome refusal(byte[] bytes, boolean inJdk) {
        String java = "Java " + (major(bytes) - BEFORE_JAVA_1) + (isPreview(bytes) ? " with preview features" : "");
        int newest = NEWEST - BEFORE_JAVA_1;
        return Outcome.failed(
                "its class file has version " + major(bytes) + " (" + java + "), which is newer than the weaver knows",
                "Use a newer Hookweave, or "
                        + (inJdk
                                ? "run on JDK " + newest + " or earlier."
                                : "compile it with --release " + newest + " or lower and no preview features."));
    }

    private static int major(byte[] bytes) {
        return (bytes[6] & 0xFF) << 8 | (bytes[7] & 0xFF);
    }

    private static boolean isPreview(byte[] bytes) {
        return (bytes[4] | bytes[5]) != 0;
    }
}
