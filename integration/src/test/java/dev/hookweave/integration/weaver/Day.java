package dev.hookweave.integration.weaver;

import dev.hookweave.Behavior;
import dev.hookweave.Hook;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import dev.hookweave.integration.weaver.woven.Priced;
import dev.hookweave.integration.weaver.woven.Scale;
import dev.hookweave.integration.weaver.woven.Stock;
import dev.hookweave.integration.weaver.woven.Till;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** Uses the API on woven classes, from a class that is not woven, and prints what happens. */
public final class Day {
    private static final List<Object> LOG = new ArrayList<>();

    private Day() {}

    @Aspect
    public static class Audit {
        @Around("execution(* taxed(..)) && args(cents)")
        public Object audit(ProceedingJoinPoint call, int cents) throws Throwable {
            LOG.add(call.getSignature().getName() + " " + cents);
            return call.proceed(new Object[] {cents * 2});
        }
    }

    public static void main(String[] args) {
        beforeAnyWovenClassHasRun();
        Till till = new Till("Ada");
        steps(till);
        constructors();
        arguments(till);

        Behavior<Till> closed =
                Behavior.of(Till.class, "closed", it -> it.method("ring").disable("closed"));
        Behavior<Till> free =
                Behavior.of(Till.class, "free", it -> it.method("ring").replace(call -> 0));
        Hooks.on(till).become(closed);
        show("closed", () -> attempt(() -> till.ring(100)).startsWith("MethodDisabledException"));
        Hooks.on(till).become(free);
        show("free", () -> till.ring(100));
        Hooks.on(till).hooks().forEach(Hook::close);

        try (Hook audit = Hooks.on(till).aspect(new Audit())) {
            show("aspect", () -> till.ring(100) + " " + new Till("Bo").ring(100));
        }
        try (Hook typed = Hooks.of(till::ring).before(cents -> LOG.add(cents))) {
            show("reference", () -> till.ring(10));
        }
        try (Hook heavy = Hooks.onAll(Scale.class).method("weigh").around(call -> call.proceedWith(500))) {
            show("beside another aspect", () -> new Scale().weigh(100));
        }
        show("removed", () -> till.ring(100) + " " + Hooks.active());
        if (args.length > 0) {
            Limits.print(till);
        }
    }

    private static void beforeAnyWovenClassHasRun() {
        try (HookGroup hooks = new HookGroup("day")) {
            hooks.matching("execution(* *..woven.*.tag())").before(call -> LOG.add("tag"));
            hooks.onAll(Till.class).method("round").result(LOG::add);
            show("initialised by hooking", () -> Boolean.getBoolean("till.initialised"));
            show("static", () -> Till.round(57));

            int unhooked = new Stock.Tin().price();
            hooks.onAll(Priced.class).method("price").around(call -> (Integer) call.proceed() * 10);
            show("later class", () -> new Stock.Tea(3).tag());
            show("inherited", () -> new Stock.PricedTin().price() + " " + new Stock.Tin().price() + " " + unhooked);
            show("during initialisation", () -> new Stock.Coupon().price() + " " + Stock.Voucher.SAMPLE_PRICE);
        }
    }

    private static void steps(Till till) {
        Selection<Till> all = Hooks.on(till).methods(method -> method.getName().matches("ring|print"));
        all.before(call -> LOG.add("before"));
        all.around(call -> {
            LOG.add("around");
            return call.proceed();
        });
        all.after(call -> LOG.add("after"));
        all.result(LOG::add);
        all.error(failure -> LOG.add(failure.getMessage()));
        all.always(call -> LOG.add("always"));
        show("returns", () -> till.ring(100) + " " + new Till("Bo").ring(200));
        show("throws", () -> {
            till.print();
            return "nothing";
        });
        Hooks.on(till).hooks().forEach(Hook::close);
    }

    private static void constructors() {
        try (HookGroup hooks = new HookGroup("day")) {
            Selection<Till> made = hooks.onAll(Till.class).constructors();
            made.before(call -> LOG.add(call.args()));
            made.after(call -> LOG.add(call.self().ring(10)));
            made.error(failure -> LOG.add(failure.getMessage()));
            show("constructed", () -> new Till("Cy").sales);
            show("not constructed", () -> new Till(""));
        }
    }

    private static void arguments(Till till) {
        Hook twice = Hooks.on(till).method("receipt").around(call -> {
            Object elsewhere = CompletableFuture.supplyAsync(() -> {
                        try {
                            return call.proceedWith((byte) 9, 8L, 7.5, 'y', false, new String[] {"copy"});
                        } catch (Throwable e) {
                            throw new CompletionException(e);
                        }
                    })
                    .join();
            return elsewhere + " / " + call.proceed();
        });
        show("arguments", () -> till.receipt((byte) 1, 2L, 3.5, 'x', true, "thanks"));
        twice.close();
    }

    static void show(String name, Callable<Object> action) {
        String outcome = attempt(action);
        System.out.println(name + ": " + outcome + (LOG.isEmpty() ? "" : " " + LOG));
        LOG.clear();
    }

    private static String attempt(Callable<Object> action) {
        try {
            return String.valueOf(action.call()).replace('\n', ' ');
        } catch (Exception e) {
            return e.getClass().getSimpleName() + " " + e.getMessage();
        }
    }
}
