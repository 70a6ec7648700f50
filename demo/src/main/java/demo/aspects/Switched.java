package demo.aspects;

import com.google.gson.Gson;
import java.util.List;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Aspect;

/** Prints the same under AspectJ's agent and under the option {@code aspects}. Both read {@code switched/aop.xml}. */
public class Switched {
    @Aspect
    public static class Wire {
        @AfterReturning(pointcut = "execution(public String toJson(Object))", returning = "json")
        public void log(JoinPoint point, String json) {
            System.out.println(point.getSignature().toShortString() + " gave " + json);
        }
    }

    public static void main(String[] args) {
        String json = new Gson().toJson(List.of("tea", "jam"));
        System.out.println("sent " + json.length() + " characters");
    }
}
