package dev.hookweave.internal.advice;

import dev.hookweave.internal.pointcut.AnnotatedClass;
import java.lang.ref.SoftReference;
import java.lang.reflect.Executable;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The {@code JoinPoint.StaticPart} of one member. It is made on first need, since that parses a class file. */
final class StaticPart {
    private static final ClassValue<AtomicReference<SoftReference<AnnotatedClass>>> FILES = new ClassValue<>() {
        @Override
        protected AtomicReference<SoftReference<AnnotatedClass>> computeValue(Class<?> type) {
            return new AtomicReference<>(new SoftReference<>(null));
        }
    };

    private final Execution execution;
    private final AspectClass.Reading reading;
    private final AtomicReference<Object> made = new AtomicReference<>();

    StaticPart(Execution execution, AspectClass.Reading reading) {
        this.execution = execution;
        this.reading = reading;
    }

    Object get() {
        Object known = made.get();
        if (known == null) {
            made.compareAndSet(null, make());
            known = Objects.requireNonNull(made.get());
        }
        return known;
    }

    private Object make() {
        Executable member = execution.reflected();
        AnnotatedClass file = file();
        String[] names = new String[member.getParameterCount()];
        Map<Integer, String> compiled = file == null ? Map.of() : file.parameterNames(member);
        for (int i = 0; i < names.length; i++) {
            names[i] = compiled.getOrDefault(i, "arg" + i);
        }
        int line = file == null ? 0 : file.lines.getOrDefault(execution.name() + execution.descriptor(), 0);
        return reading.joinPoints().staticPart(member, names, file == null ? "<Unknown>" : file.sourceFile, line);
    }

    private @Nullable AnnotatedClass file() {
        AtomicReference<SoftReference<AnnotatedClass>> kept = FILES.get(execution.owner());
        AnnotatedClass file = Objects.requireNonNull(kept.get()).get();
        try {
            if (file == null) {
                file = reading.headers().kept(execution.owner());
                file = file != null ? file : AnnotatedClass.read(execution.owner(), reading.surroundings());
                kept.set(new SoftReference<>(file));
            }
            return file;
        } catch (IllegalArgumentException unreadable) {
            return null;
        }
    }
}
