package demo.aspects;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

public class Audited {
    static class Order {
        int charged;

        void pay(int cents) {
            charge(cents + 50);
        }

        private void charge(int cents) {
            charged += cents;
        }
    }

    @Aspect
    static class Audit {
        @Before("execution(* *(..)) && args(cents)")
        public void log(JoinPoint point, int cents) {
            System.out.println(point.getSignature().getName() + " " + cents);
        }
    }

    public static void main(String[] args) {
        Order order = new Order();
        try (Hook audit = Hooks.on(order).aspect(new Audit())) {
            order.pay(200);
            new Order().pay(300); // another object: no advice
        }
        order.pay(400); // closed: no advice
    }
}
