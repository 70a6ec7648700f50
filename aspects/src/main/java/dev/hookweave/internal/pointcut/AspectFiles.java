package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.AspectFile;
import dev.hookweave.internal.pointcut.model.Definition;
import dev.hookweave.internal.pointcut.model.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds what classes declare for AspectJ, each class once. What ajc has compiled is read by AspectJ. Other compilers leave
 * only the text of annotations, and that is taken as it stands, as AspectJ's reader rejects much that Spring accepts:
 * {@code and}, names from {@code -parameters}, binding across {@code ||}, and advice that is not public.
 */
public final class AspectFiles {
    final Surroundings surroundings;

    private final Map<List<Class<?>>, AspectFile> known = new HashMap<>();

    public AspectFiles(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** The class and its supertypes outside the JDK: the classes, nearest first, and then the interfaces. */
    public static List<Class<?>> lineage(Class<?> start) {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> type = start; type != null && !type.getName().startsWith("java."); type = type.getSuperclass()) {
            types.add(type);
        }
        for (int i = 0; i < types.size(); i++) {
            for (Class<?> type : types.get(i).getInterfaces()) {
                if (!types.contains(type) && !type.getName().startsWith("java.")) {
                    types.add(type);
                }
            }
        }
        return types;
    }

    /** Throws {@link IllegalArgumentException} if the class file cannot be read. The aspect is a subtype of the holder. */
    public AspectFile of(Class<?> holder, Class<?> aspect) {
        return known.computeIfAbsent(List.of(holder, aspect), key -> {
            AnnotatedClass file = AnnotatedClass.read(holder, surroundings);
            AspectFile annotated = AnnotationStyle.read(file, holder.getPackageName());
            return file.compiledByAjc ? merge(annotated, compiled(holder, aspect)) : annotated;
        });
    }

    private AspectFile compiled(Class<?> holder, Class<?> aspect) {
        ClassLoader loader = Objects.requireNonNullElse(aspect.getClassLoader(), ClassLoader.getSystemClassLoader());
        try {
            return PrivateLoader.language()
                    .aspect(new WholeFiles(loader, surroundings), holder.getName(), aspect.getName());
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("AspectJ cannot read " + holder.getName() + ": " + e, e);
        }
    }

    /** In annotation style, ajc adds only the resolved pointcuts. In code style, its annotations say too little. */
    private static AspectFile merge(AspectFile annotated, AspectFile compiled) {
        List<Definition> definitions = new ArrayList<>();
        List<Definition> left = new ArrayList<>(compiled.definitions());
        for (Definition written : annotated.definitions()) {
            Definition resolved = written;
            for (Definition other : compiled.definitions()) {
                if (isSame(written, other)) {
                    left.remove(other);
                    resolved = new Definition(
                            written.kind(),
                            written.method(),
                            written.expression(),
                            written.fault() == null ? written.names() : other.names(),
                            written.outcome(),
                            other.compiled(),
                            written.isAdvice() ? written.fault() : null);
                }
            }
            definitions.add(resolved);
        }
        definitions.addAll(left);
        List<String> unsupported = new ArrayList<>(annotated.unsupported());
        unsupported.addAll(compiled.unsupported());
        return new AspectFile(
                definitions,
                annotated.precedence().isEmpty() ? compiled.precedence() : annotated.precedence(),
                unsupported,
                annotated.declaresMessages() || compiled.declaresMessages());
    }

    private static boolean isSame(Definition one, Definition other) {
        return one.kind().equals(other.kind())
                && one.method().name().equals(other.method().name())
                && (!one.isAdvice()
                        || one.method().descriptor().equals(other.method().descriptor()));
    }

    /** The headers that the matcher keeps lack the attributes in which ajc describes an aspect. */
    private record WholeFiles(ClassLoader loader, Surroundings surroundings) implements Language.Files {
        @Override
        public byte @Nullable [] named(String name) {
            try {
                return AnnotatedClass.bytes(Class.forName(name, false, loader), surroundings);
            } catch (ClassNotFoundException | LinkageError absent) {
                return null;
            }
        }

        @Override
        public byte @Nullable [] asLoaded(Class<?> type) {
            return surroundings.classFile(type);
        }
    }
}
