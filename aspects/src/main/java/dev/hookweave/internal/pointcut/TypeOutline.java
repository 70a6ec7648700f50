package dev.hookweave.internal.pointcut;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class that is loaded, or being loaded. */
public interface TypeOutline {
    /** The binary name, such as {@code a.b.C$D}. */
    String name();

    /** The loader to ask for related class files, or null if none may be asked now. */
    @Nullable
    ClassLoader loader();

    /** Whether this thread may read class files through that loader now. */
    default boolean mayReadFiles() {
        return false;
    }

    /** The bytes of a class that is being loaded, or null. */
    byte @Nullable [] classFile();

    /** The binary names of all supertypes, or null if they are unknown. This is costly. */
    @Nullable
    Set<String> supertypes();

    /** False only if no constant of the class file contains this text. */
    boolean mayMention(String text);
}
