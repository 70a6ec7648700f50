package probe;

import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.reflect.CodeSignature;
import org.aspectj.lang.reflect.SourceLocation;

/** Runs the bank, and prints in order what each advice or hook saw. */
public class Points {
    private static final Map<String, List<String>> SEEN = new TreeMap<>();

    /** Takes nothing if an agent reads aop.xml; else "aspects" or "matching", and a file that lists those. */
    public static void main(String[] args) throws Exception {
        for (String line : args.length == 0 ? List.<String>of() : Files.readAllLines(Path.of(args[1]))) {
            if (args[0].equals("aspects")) {
                Hooks.aspect(Class.forName(line).getConstructor().newInstance());
            } else {
                match(line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
            }
        }
        Class.forName("bank.Bank").getMethod("run").invoke(null);
        SEEN.forEach((key, lines) -> lines.forEach(line -> System.out.println(key + ": " + line)));
    }

    private static void match(String key, String pointcut) {
        try {
            Hooks.matching(pointcut).before(call -> {
                String name = call.member() instanceof Constructor ? "<init>" : call.member().getName();
                if (!call.member().getDeclaringClass().isAnnotation()) {
                    add(key, name + show(call.args().toArray()));
                }
            });
        } catch (HookException refusal) {
            // A pointcut that is known to match nothing is refused, and so has no hits.
            if (refusal.getMessage().contains("at position")) {
                throw refusal;
            }
        }
    }

    static void hit(String key, JoinPoint point) {
        add(key, point, point.getSignature().getName() + show(point.getArgs()) + " # " + point.getKind() + " "
                + point.getSourceLocation().getWithinType().getSimpleName());
    }

    static void describe(String key, JoinPoint point, JoinPoint.EnclosingStaticPart enclosing) {
        SourceLocation place = point.getSourceLocation();
        boolean hasOwnLine = point.getKind().matches("method-.*|field-.*|constructor-call");
        boolean hasNames = point.getSignature() instanceof CodeSignature && point.toString().matches("[^ ]* ?bank\\..*");
        add(key, point, String.join(" | ",
                point.getKind(),
                point.toLongString(),
                point.toShortString(),
                point.getSignature().getDeclaringTypeName(),
                hasNames ? Arrays.toString(((CodeSignature) point.getSignature()).getParameterNames()) : "",
                show(point.getThis()),
                show(point.getTarget()),
                show(point.getArgs()),
                place.getWithinType().getName() + " " + place.getFileName() + ":" + (hasOwnLine ? place.getLine() : ""),
                enclosing.toLongString()));
    }

    static void note(String key, String what, JoinPoint point, Object... values) {
        add(key, point, what + " " + point + " " + (point.toString().contains("hashCode") ? "" : show(values)));
    }

    static Object around(String key, ProceedingJoinPoint point) throws Throwable {
        note(key, "enter", point, point.getArgs());
        Object result = point.proceed();
        note(key, "leave", point, result);
        return result;
    }

    /** Leaves out the differences that the manual lists, and an annotation type, which any reflection may initialise. */
    private static void add(String key, JoinPoint point, String line) {
        Class<?> type = point.getSignature().getDeclaringType();
        boolean differs = switch (point.getKind()) {
            case JoinPoint.PREINITIALIZATION, JoinPoint.EXCEPTION_HANDLER -> true;
            case JoinPoint.INITIALIZATION -> type.isInterface();
            case JoinPoint.STATICINITIALIZATION -> type.isAnnotation();
            case JoinPoint.METHOD_CALL -> point.getTarget() == null && !Modifier.isStatic(point.getSignature().getModifiers());
            default -> false;
        };
        if (!differs) {
            add(key, line);
        }
    }

    private static void add(String key, String line) {
        SEEN.computeIfAbsent(key, none -> new ArrayList<>()).add(line);
    }

    private static String show(Object value) {
        if (value instanceof Object[] values) {
            return Arrays.stream(values).map(Points::show).toList().toString();
        } else if (value == null || value instanceof String || value instanceof Number || value instanceof Annotation) {
            return String.valueOf(value);
        }
        return value.getClass().isHidden() ? "lambda" : value.getClass().getName();
    }
}
