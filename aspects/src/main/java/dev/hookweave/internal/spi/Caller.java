package dev.hookweave.internal.spi;

import dev.hookweave.internal.pointcut.TypeOutline;
import java.util.List;

/** A class, loaded or being loaded, whose code may hold uses. */
public interface Caller extends TypeOutline {
    /** The fields and methods that its code can use. */
    List<MemberReference> references();

    List<String> methodNames();
}
