package dev.hookweave.internal.weave;

import dev.hookweave.internal.link.Names;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The AspectJ weaver, which is loaded on first need. */
final class Engine {
    private final AgentJar jar;
    private volatile @Nullable ClassLoader loader;
    private @Nullable UnaryOperator<byte[]> weaver;
    private @Nullable Outlines outlines;

    Engine(AgentJar jar) {
        this.jar = jar;
    }

    /** Made on first need, as it loads ASM. */
    synchronized Outlines outlines() {
        if (outlines == null) {
            outlines = new Outlines(this);
        }
        return outlines;
    }

    /** Only {@link Outlines} calls this, under its own lock. */
    @SuppressWarnings("unchecked")
    byte[] weave(byte[] outline) {
        try {
            if (weaver == null) {
                weaver = (UnaryOperator<byte[]>) create("OutlineWeaver", Names.ASPECT);
            }
            return weaver.apply(outline);
        } catch (RuntimeException | Error e) {
            // A stack overflow can leave one of the weaver's classes unusable for good, so start afresh.
            weaver = null;
            loader = null;
            throw e;
        }
    }

    /** A matcher, not thread-safe, that resolves the pointcut's type names in the given loader. */
    @SuppressWarnings("unchecked")
    Predicate<Executable> matcher(String expression, ClassLoader types, Collection<String> confinedTo) {
        return (Predicate<Executable>) create("PointcutMatcher", expression, types, confinedTo);
    }

    private Object create(String driver, Object... arguments) {
        ClassLoader current = loader;
        if (current == null) {
            current = new WeaverLoader(jar);
            loader = current;
        }
        try {
            return current.loadClass(WeaverLoader.DRIVERS + driver)
                    .getConstructors()[0]
                    .newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
