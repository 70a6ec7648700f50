package dev.hookweave.internal.advice;

import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.MemberReference;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Stands for an aspect's one instance. As under AspectJ's weaver, that is made when the first advice runs. */
public final class LazyAspect {
    public final Class<?> type;

    private final Supplier<Object> source;
    private volatile @Nullable Object instance;

    /** Set when the class has been read, which is before a hook stands. */
    volatile List<Advice> advice = List.of();

    /** @param source gives the same instance each time */
    public LazyAspect(Class<?> type, Supplier<Object> source) {
        this.type = type;
        this.source = source;
    }

    /** The class of an aspect that is given as an instance, or as one of these. */
    static Class<?> classOf(Object aspect) {
        return aspect instanceof LazyAspect lazy ? lazy.type : aspect.getClass();
    }

    /** Whether that class holds this aspect's advice from AspectJ's weaver, and does not just ask for the instance. */
    public boolean isWovenInto(Caller code) {
        if (!code.mayMention("org.aspectj.weaver.WeaverState") || !code.mayMention("()" + type.descriptorString())) {
            return false;
        }
        List<MemberReference> references = code.references();
        for (Advice one : advice) {
            String holder = Type.getInternalName(one.method.getDeclaringClass());
            if (references.contains(new MemberReference(holder, one.method.getName(), false))
                    || (one.kind == AdviceKind.AROUND && code.mayMention("$advice"))) { // An inlined copy.
                return true;
            }
        }
        return false;
    }

    Object instance() {
        Object known = instance;
        if (known == null) {
            known = source.get();
            instance = known;
        }
        return known;
    }
}
