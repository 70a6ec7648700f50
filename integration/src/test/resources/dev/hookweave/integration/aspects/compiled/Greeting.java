package compiled;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

@Aspect
public class Greeting {
    @Before("execution(* greet(..)) && args(name)")
    public void enter(String name) {
        System.out.println(name);
    }
}
