package dev.hookweave.internal.pointcut;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class that is loaded, or being loaded. */
public interface TypeOutline {
    /** The binary name, such as {@code a.b.C$D}. */
    String name();

    /** The binary names of all supertypes, or null if they are unknown. This is costly. */
    @Nullable
    Set<String> supertypes();

    /** False only if no constant of the class file contains this text. */
    boolean mayMention(String text);
}
