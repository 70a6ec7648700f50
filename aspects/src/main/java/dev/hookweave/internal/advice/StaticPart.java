package dev.hookweave.internal.advice;

import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.pointcut.AnnotatedClass;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import java.lang.ref.SoftReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The {@code JoinPoint.StaticPart} of one join point. It is made on first need, since that parses a class file. */
final class StaticPart {
    private static final ClassValue<AtomicReference<SoftReference<AnnotatedClass>>> FILES = new ClassValue<>() {
        @Override
        protected AtomicReference<SoftReference<AnnotatedClass>> computeValue(Class<?> type) {
            return new AtomicReference<>(new SoftReference<>(null));
        }
    };

    final boolean isOfUse;

    private final Execution execution;
    private final @Nullable StaticPart enclosing;
    private final AspectClass.Reading reading;
    private final AtomicReference<Object> made = new AtomicReference<>();

    StaticPart(Execution execution, AspectClass.Reading reading) {
        this.execution = execution;
        this.reading = reading;
        this.isOfUse = execution.kind().isUse();
        Execution around = execution.enclosing();
        this.enclosing = around.member() == execution.member() ? null : new StaticPart(around, reading);
    }

    Object get() {
        Object known = made.get();
        if (known == null) {
            made.compareAndSet(null, make());
            known = Objects.requireNonNull(made.get());
        }
        return known;
    }

    Object enclosing() {
        return enclosing == null ? get() : enclosing.get();
    }

    private Object make() {
        try (OwnWork work = OwnWork.begin()) {
            Member member = execution.reflected();
            JoinPointShadow shadow = execution.shadow();
            Place place = execution.member().place;
            AnnotatedClass code = file(shadow.holder());
            int line = place != null
                    ? place.use().line()
                    : code == null ? 0 : code.lines.getOrDefault(shadow.method() + shadow.descriptor(), 0);
            return reading.joinPoints()
                    .staticPart(
                            shadow,
                            member,
                            declaringType(member),
                            parameterNames(member),
                            code == null ? "<Unknown>" : code.sourceFile,
                            line);
        }
    }

    /** The signature of a call has the class that the instruction names, which may only inherit the method. */
    private Class<?> declaringType(Member member) {
        JoinPointShadow.Instruction use = execution.shadow().instruction();
        try {
            return use != null && execution.kind() == JoinPointKind.METHOD_CALL
                    ? Class.forName(
                            use.owner(), false, execution.shadow().holder().getClassLoader())
                    : member.getDeclaringClass();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the class that a running call names cannot be found", e);
        }
    }

    private String[] parameterNames(Member member) {
        if (!(member instanceof Executable code)) {
            return new String[0];
        }
        String[] names = new String[code.getParameterCount()];
        AnnotatedClass file = names.length == 0 ? null : file(code.getDeclaringClass());
        Map<Integer, String> compiled = file == null ? Map.of() : file.parameterNames(code);
        for (int i = 0; i < names.length; i++) {
            names[i] = compiled.getOrDefault(i, "arg" + i);
        }
        return names;
    }

    private @Nullable AnnotatedClass file(Class<?> type) {
        AtomicReference<SoftReference<AnnotatedClass>> kept = FILES.get(type);
        AnnotatedClass file = Objects.requireNonNull(kept.get()).get();
        try {
            if (file == null) {
                file = reading.headers().kept(type);
                file = file != null ? file : AnnotatedClass.read(type, reading.surroundings());
                kept.set(new SoftReference<>(file));
            }
            return file;
        } catch (IllegalArgumentException unreadable) {
            return null;
        }
    }
}
