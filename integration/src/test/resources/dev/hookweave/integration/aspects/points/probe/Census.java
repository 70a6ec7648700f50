package probe;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

/** Counts the join points that Gson passes as it writes an object and reads it back. */
@Aspect
public class Census {
    private static final Map<String, Integer> COUNTS = new TreeMap<>();

    static class Row {
        int id = 1;
        List<Double> prices = List.of(1.5);
        Map<String, int[]> sizes = Map.of("tea", new int[] {1});
        Thread.State state = Thread.State.NEW;
    }

    @Before("within(com.google.gson..*) && (call(* *(..)) && !call(* clone()) || call(new(..)) || get(* *) || set(* *)"
            + " || initialization(new(..)) || staticinitialization(*))")
    public void count(JoinPoint.StaticPart point, JoinPoint.EnclosingStaticPart enclosing) {
        String member = point.getSignature().getDeclaringTypeName() + "." + point.getSignature().getName();
        if (!point.getKind().endsWith("initialization")) {
            COUNTS.merge(point.getKind() + " " + member + " in " + enclosing + " at " + point.getSourceLocation(), 1, Integer::sum);
        } else if (!point.getSignature().getDeclaringType().isInterface()) {
            COUNTS.merge(point.getKind() + " " + member, 1, Integer::sum);
        }
    }

    public static void main(String[] args) throws Exception {
        Class<?> type = Class.forName("com.google.gson.Gson");
        Object gson = type.getConstructor().newInstance();
        Object json = type.getMethod("toJson", Object.class).invoke(gson, new Row());
        type.getMethod("fromJson", String.class, Class.class).invoke(gson, json, Row.class);
        COUNTS.forEach((point, count) -> System.out.println(point + " " + count));
    }
}
