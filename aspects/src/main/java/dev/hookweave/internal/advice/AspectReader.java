package dev.hookweave.internal.advice;

import dev.hookweave.HookException;
import dev.hookweave.internal.pointcut.AnnotatedClass;
import dev.hookweave.internal.pointcut.AnnotatedMethod;
import dev.hookweave.internal.pointcut.Surroundings;
import java.lang.annotation.Annotation;
import java.lang.reflect.InaccessibleObjectException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds an aspect's advice, and refuses the whole aspect if it has anything that cannot run. */
final class AspectReader {
    private static final String ASPECT = "org.aspectj.lang.annotation.Aspect";
    private static final String USE_THE_WEAVER = "Only AspectJ's own weaver can apply that.";

    private AspectReader() {}

    /** Links to the copy of AspectJ's runtime that the aspect itself uses. */
    static JoinPoints joinPoints(Object aspect, Surroundings surroundings) {
        if (aspect instanceof Class<?> type) {
            throw refusal(type, "it is a class, not an object", "Pass an instance of it.");
        }
        for (Class<?> type = LazyAspect.classOf(aspect); type != null; type = type.getSuperclass()) {
            for (Annotation annotation : type.getDeclaredAnnotations()) {
                if (annotation.annotationType().getName().equals(ASPECT)) {
                    return (JoinPoints) LinkingLoader.create(annotation.annotationType(), "AspectjJoinPoints");
                }
            }
        }
        for (Class<?> type : AnnotatedClass.lineage(LazyAspect.classOf(aspect))) {
            if (!type.isHidden() && read(type, type, surroundings).annotations.containsKey("Aspect")) {
                throw refusal(type, "its class loader cannot find " + ASPECT, "Add aspectjrt to the class path.");
            }
        }
        throw refusal(
                LazyAspect.classOf(aspect),
                "its class is not annotated with @Aspect",
                "Annotate it with " + ASPECT + ".");
    }

    static List<Advice> advice(AspectClass.Reading reading) {
        Class<?> aspect = reading.type();
        List<Advice> advice = new ArrayList<>();
        for (Class<?> holder : AnnotatedClass.lineage(aspect)) {
            AnnotatedClass file = read(aspect, holder, reading.surroundings());
            refuseDeclarations(aspect, file);
            for (AnnotatedMethod method : file.methods) {
                for (AdviceKind kind : AdviceKind.values()) {
                    // The compiler copies a method's annotations to its bridges.
                    if (method.annotations().containsKey(kind.annotation) && !method.isBridge()) {
                        advice.add(one(kind, method, holder, reading));
                    }
                }
            }
        }
        if (advice.isEmpty()) {
            throw refusal(aspect, "it has no advice", "Annotate a method with @Before, @After or @Around.");
        }
        return advice;
    }

    private static Advice one(AdviceKind kind, AnnotatedMethod method, Class<?> holder, AspectClass.Reading reading) {
        String cause = "its advice " + Advice.name(kind, holder, method.name()) + " cannot run: ";
        try {
            return new Advice(kind, method, holder, reading);
        } catch (IllegalArgumentException e) {
            throw refusal(reading.type(), cause + e.getMessage(), "Correct that advice, or use AspectJ's own weaver.");
        } catch (InaccessibleObjectException e) {
            String remedy = "Make it public in an exported package, or open " + holder.getPackageName() + ".";
            throw refusal(reading.type(), cause + "its module does not let Hookweave call it", remedy);
        } catch (LinkageError e) {
            throw refusal(reading.type(), cause + e, "Add the missing class to the class path.");
        }
    }

    private static void refuseDeclarations(Class<?> aspect, AnnotatedClass file) {
        String clause = file.annotations.getOrDefault("Aspect", Map.of()).getOrDefault("value", "");
        if (!clause.isBlank() && !clause.strip().startsWith("issingleton")) {
            String remedy = "Remove it, and attach one instance of the aspect to each object.";
            throw refusal(aspect, "it has the per-clause " + clause, remedy);
        }
        Map<String, String> places = new LinkedHashMap<>(file.annotatedFields);
        for (String annotation : file.annotations.keySet()) {
            places.put(annotation, "its class");
        }
        for (AnnotatedMethod method : file.methods) {
            if (method.name().matches("ajc\\$(before|after|around|inter|declare).*")) {
                String cause = "it is written in code style, as its member " + method.name() + " shows";
                throw refusal(
                        aspect, cause, "Write it as a class annotated with @Aspect, or use AspectJ's own weaver.");
            }
            for (String annotation : method.annotations().keySet()) {
                places.put(annotation, method.name());
            }
        }
        for (Map.Entry<String, String> place : places.entrySet()) {
            if (place.getKey().startsWith("Declare")) {
                String cause = "it has the declaration @" + place.getKey() + " on " + place.getValue();
                throw refusal(aspect, cause, USE_THE_WEAVER);
            }
        }
    }

    private static AnnotatedClass read(Class<?> aspect, Class<?> holder, Surroundings surroundings) {
        try {
            return AnnotatedClass.read(holder, surroundings);
        } catch (IllegalArgumentException e) {
            throw refusal(aspect, String.valueOf(e.getMessage()), "Load it from a jar or a directory.");
        }
    }

    private static HookException refusal(Class<?> aspect, String cause, String remedy) {
        // A fault in a pointcut ends with a line that points at it.
        String end = cause.endsWith("^") ? "\n" : ".\n";
        return new HookException("The aspect " + aspect.getName() + " is refused: " + cause + end + remedy);
    }
}
