package dev.hookweave.integration.libraries;

import dev.hookweave.Hooks;
import java.lang.reflect.Member;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Runs the {@code quick} or the other {@link GuavaSuites}, and prints each suite's size and each failure. */
final class GuavaSuiteRun {
    static final String SUITE = "suite";
    static final String FAILURE = "failure";
    static final String CALLS = "calls";
    static final String METHODS = "methods";

    enum Hooking {
        NONE,
        PASS_THROUGH,
        WRONG_ANSWER
    }

    public static void main(String[] args) {
        LongAdder calls = new LongAdder();
        Set<Member> methods = ConcurrentHashMap.newKeySet();
        switch (Hooking.valueOf(args[0])) {
            case NONE -> {}
            case PASS_THROUGH ->
                Hooks.matching("execution(* com.google.common..*(..))").around(call -> {
                    calls.increment();
                    methods.add(call.member());
                    return call.proceed();
                });
            case WRONG_ANSWER ->
                Hooks.matching("execution(boolean com.google.common..*.contains(..))")
                        .replace(call -> false);
        }

        for (TestSuite suite : args[1].equals("quick") ? GuavaSuites.quick() : GuavaSuites.rest()) {
            TestResult result = new TestResult();
            suite.run(result);
            System.out.println(SUITE + "\t" + suite.getName() + "\t" + result.runCount());
            Collections.list(result.failures()).forEach(failure -> System.out.println(FAILURE + "\t" + failure));
            Collections.list(result.errors())
                    .forEach(error -> System.out.println(FAILURE + "\t" + error + " " + error.thrownException()));
        }
        System.out.println(CALLS + "\t\t" + calls);
        System.out.println(METHODS + "\t\t" + methods.size());
    }
}
