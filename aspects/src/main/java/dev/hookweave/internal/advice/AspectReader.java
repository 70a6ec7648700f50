package dev.hookweave.internal.advice;

import dev.hookweave.HookException;
import dev.hookweave.internal.pointcut.AnnotatedClass;
import dev.hookweave.internal.pointcut.AspectFiles;
import dev.hookweave.internal.pointcut.Surroundings;
import dev.hookweave.internal.pointcut.model.AspectFile;
import dev.hookweave.internal.pointcut.model.Definition;
import java.lang.annotation.Annotation;
import java.lang.reflect.InaccessibleObjectException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers what an aspect declares and inherits, and refuses the whole aspect if it has anything that cannot run. */
final class AspectReader {
    private static final String ASPECT = "org.aspectj.lang.annotation.Aspect";

    final List<Advice> advice = new ArrayList<>();
    final List<DeclaredOrder> orders = new ArrayList<>();

    /** Whether it declares a warning or an error, which mean nothing at run time. */
    boolean declaresMessages;

    private final AspectClass.Reading reading;
    private final AspectFiles files;

    AspectReader(AspectClass.Reading reading) {
        this.reading = reading;
        this.files = new AspectFiles(reading.surroundings());
    }

    /** Links to the copy of AspectJ's runtime that the aspect itself uses. */
    static JoinPoints joinPoints(Class<?> aspect, Surroundings surroundings) {
        for (Class<?> type = aspect; type != null; type = type.getSuperclass()) {
            for (Annotation annotation : type.getDeclaredAnnotations()) {
                if (annotation.annotationType().getName().equals(ASPECT)) {
                    return (JoinPoints) LinkingLoader.create(annotation.annotationType(), "AspectjJoinPoints");
                }
            }
        }
        for (Class<?> type : AspectFiles.lineage(aspect)) {
            if (!type.isHidden() && annotated(type, surroundings).annotations.containsKey("Aspect")) {
                throw refusal(type, "its class loader cannot find " + ASPECT, "Add aspectjrt to the class path.");
            }
        }
        throw refusal(aspect, "its class is not annotated with @Aspect", "Annotate it with " + ASPECT + ".");
    }

    /** A type that the aspect's {@code @RequiredTypes} names and its loader lacks, or null. */
    static @Nullable String missingType(Class<?> aspect, Surroundings surroundings) {
        List<String> required = aspect.isHidden() ? List.of() : annotated(aspect, surroundings).requiredTypes;
        for (String name : required) {
            try {
                Class.forName(name, false, aspect.getClassLoader());
            } catch (ClassNotFoundException | LinkageError absent) {
                return name;
            }
        }
        return null;
    }

    void read() {
        Class<?> aspect = reading.type();
        List<Class<?>> lineage = AspectFiles.lineage(aspect);
        for (Class<?> holder : lineage) {
            AspectFile file = readable(aspect, () -> files.of(holder, aspect));
            if (!file.unsupported().isEmpty()) {
                String what = file.unsupported().get(0);
                throw refusal(
                        aspect,
                        "it has " + what,
                        what.startsWith("the per-clause")
                                ? "Remove it, and attach one instance of the aspect to each object."
                                : "Only AspectJ's own weaver can apply that.");
            }
            declaresMessages |= file.declaresMessages();
            file.precedence().forEach(patterns -> orders.add(order(patterns)));
        }
        for (Class<?> holder : lineage) {
            for (Definition definition : files.of(holder, aspect).definitions()) {
                if (definition.isAdvice()) {
                    advice.add(advice(definition, holder));
                }
            }
        }
    }

    private DeclaredOrder order(List<String> patterns) {
        try {
            return new DeclaredOrder(patterns, reading.type());
        } catch (RuntimeException e) {
            String cause = "its declaration of precedence is malformed: " + e.getMessage();
            throw refusal(reading.type(), cause, "List type patterns, with commas between them.");
        }
    }

    private Advice advice(Definition definition, Class<?> holder) {
        String name = Advice.name(definition.kind(), holder, definition.method().name());
        try {
            return new Advice(definition, holder, files, reading);
        } catch (IllegalArgumentException e) {
            throw cannotRun(reading.type(), name, e);
        } catch (InaccessibleObjectException e) {
            throw refusal(
                    reading.type(),
                    "its advice " + name + " cannot run: its module does not let Hookweave call it",
                    "Make it public in an exported package, or open " + holder.getPackageName() + ".");
        } catch (LinkageError e) {
            String cause = "its advice " + name + " cannot run: " + e;
            throw refusal(reading.type(), cause, "Add the missing class to the class path.");
        }
    }

    static HookException cannotRun(Class<?> aspect, String advice, IllegalArgumentException fault) {
        String cause = "its advice " + advice + " cannot run: " + fault.getMessage();
        return refusal(aspect, cause, "Correct that advice, or use AspectJ's own weaver.");
    }

    private static AnnotatedClass annotated(Class<?> type, Surroundings surroundings) {
        return readable(type, () -> AnnotatedClass.read(type, surroundings));
    }

    private static <T> T readable(Class<?> aspect, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw refusal(aspect, String.valueOf(e.getMessage()), "Load it from a jar or a directory.");
        }
    }

    static HookException refusal(Class<?> aspect, String cause, String remedy) {
        // A fault in a pointcut ends with a line that points at it.
        String end = cause.endsWith("^") ? "\n" : ".\n";
        return new HookException("The aspect " + aspect.getName() + " is refused: " + cause + end + remedy);
    }
}
