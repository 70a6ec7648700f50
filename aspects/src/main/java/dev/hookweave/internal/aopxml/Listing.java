package dev.hookweave.internal.aopxml;

import dev.hookweave.HookException;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.pointcut.AnnotatedClass;
import dev.hookweave.internal.pointcut.model.AopFile;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One aspect of a {@link Configuration}, and the class that its name means in that loader. */
final class Listing {
    final AopFile.Entry entry;

    private final TypePatterns wanted;
    private final TypePatterns scope;

    /** Null until it is known, and empty if the aspect is left out. */
    private volatile @Nullable WeakReference<@Nullable Class<?>> resolved;

    Listing(AopFile.Entry entry, TypePatterns wanted) {
        this.entry = entry;
        this.wanted = wanted;
        List<String> scopes = entry.scope() == null ? List.of() : List.of(entry.scope());
        this.scope = new TypePatterns(List.of(new AopFile.Patterns(scopes, List.of())), false);
    }

    boolean hasInScope(ClassLoader loader, String name, byte @Nullable [] classFile) {
        return scope.hold(loader, name, classFile);
    }

    /** False only if the name is known to mean another class, or none. This loads no class. */
    boolean mayMean(Class<?> aspect) {
        WeakReference<@Nullable Class<?>> known = resolved;
        return known == null || known.refersTo(aspect);
    }

    /**
     * The aspect's class, not initialised. Null if the files leave it out, or if it is abstract. It throws {@link
     * IllegalArgumentException} or {@link LinkageError} if the class cannot be had.
     */
    @Nullable
    Class<?> resolve(ClassLoader loader) {
        WeakReference<@Nullable Class<?>> known = resolved;
        if (known != null) {
            return known.get();
        }
        Class<?> found = null;
        try {
            found = find(loader);
            return found;
        } finally {
            resolved = new WeakReference<>(found);
        }
    }

    /** Says why the aspect cannot run, and how to do without it. */
    String refusal(Throwable cause) {
        String refused = "The aspect " + entry.name() + " is refused: ";
        String fact = cause instanceof HookException
                ? cause.getMessage()
                : refused + (cause instanceof IllegalArgumentException ? cause.getMessage() : Log.describe(cause))
                        + ".";
        return fact + "\nIt is listed in " + entry.file() + ". To leave it out, add <exclude within=\""
                + TypePatterns.dotted(entry.name()) + "\"/> to the <aspects> of an aop.xml.";
    }

    private @Nullable Class<?> find(ClassLoader loader) {
        String name = binaryName(entry.name(), loader);
        if (!wanted.hold(loader, name, null) || (entry.requires() != null && !exists(entry.requires(), loader))) {
            return null;
        }
        if (entry.classFile() != null) {
            return ConcreteAspects.define(entry.name(), entry.classFile(), loader);
        }
        if (lacksARequiredType(name, loader)) {
            return null;
        }
        try {
            Class<?> type = Class.forName(name, false, loader);
            return Modifier.isAbstract(type.getModifiers()) ? null : type;
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("its class is not on the class path");
        }
    }

    /** This reads {@code @RequiredTypes} from the class file, as the absent type may be the aspect's superclass. */
    private static boolean lacksARequiredType(String aspect, ClassLoader loader) {
        try (InputStream in = loader.getResourceAsStream(aspect.replace('.', '/') + ".class")) {
            if (in != null) {
                for (String required : AnnotatedClass.of(in.readAllBytes()).requiredTypes) {
                    if (!exists(required, loader)) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException e) {
            throw new IllegalArgumentException("its class file cannot be read: " + e);
        }
    }

    /** The file may write a dot before the name of a nested class. */
    private static String binaryName(String written, ClassLoader loader) {
        StringBuilder name = new StringBuilder(written);
        for (int dot = written.length(); dot > 0; dot = written.lastIndexOf('.', dot - 1)) {
            if (dot < written.length()) {
                name.setCharAt(dot, '$');
            }
            if (exists(name.toString(), loader)) {
                return name.toString();
            }
        }
        return written;
    }

    private static boolean exists(String name, ClassLoader loader) {
        return loader.getResource(name.replace('.', '/') + ".class") != null;
    }
}
