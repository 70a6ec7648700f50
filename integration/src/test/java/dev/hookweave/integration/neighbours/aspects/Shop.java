package dev.hookweave.integration.neighbours.aspects;

import static dev.hookweave.integration.neighbours.Trace.step;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.neighbours.Trace;
import org.aspectj.lang.JoinPoint;

/** An application with an aspect of its own, and hooks on the methods that the aspect advises. */
public final class Shop {
    public static void main(String[] args) throws Exception {
        Till till = new Till();
        step("runtime", () -> JoinPoint.class.getPackage().getImplementationVersion());
        step("idle", () -> till.ring(10));

        Hook all = Hooks.on(till)
                .allMethods()
                .before(call -> Trace.add("hook " + call.member().getName()));
        step("hooked", () -> till.ring(10));
        all.close();

        Hook matched = Hooks.matching("execution(int *..Till.taxed(int))").around(call -> call.proceedWith(100));
        step("pointcut", () -> till.ring(10));
        matched.close();
        step("closed", () -> till.ring(10));
    }
}
