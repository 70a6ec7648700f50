package dev.hookweave.integration.neighbours.blocking;

import dev.hookweave.Hooks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.DeclarePrecedence;
import org.aspectj.lang.annotation.Pointcut;
import org.aspectj.lang.reflect.CodeSignature;
import reactor.blockhound.BlockHound;
import reactor.blockhound.BlockingOperationError;
import reactor.blockhound.integration.BlockHoundIntegration;

/** Makes hooked calls on a thread that must not block, and prints every blocking call, even one that was caught. */
public final class EventLoop implements BlockHoundIntegration {
    private static final String HERE = "dev.hookweave.integration.neighbours.blocking.EventLoop";
    private static final Map<String, Integer> FIRED = new ConcurrentSkipListMap<>();
    private static final List<String> BLOCKED = new CopyOnWriteArrayList<>();

    /** Only the class file has it. */
    @interface Timed {}

    interface Priced extends Serializable {}

    static class Item implements Priced {}

    interface Service<T> {
        void open(T with);
    }

    static class Handler implements Service<Item> {
        @Timed
        void serve(Item item) {}

        @Override
        public void open(Item with) {}
    }

    static class Relay extends Handler {
        @Override
        void serve(Item item) {
            super.serve(item);
        }
    }

    static class Till {
        void add(int cents) {}

        void close(String password) {}
    }

    static class Drawer {
        void fill(Item item) {}
    }

    static class Order {
        int lines;

        Order() {
            this(1);
        }

        Order(int count) {
            new Courier().send(new Item());
            lines = Math.abs(count);
        }
    }

    static class Courier {
        void send(Item parcel) {}
    }

    @Aspect
    public static class Uses {
        private static final String ORDER = "within(" + HERE + ".Order) && ";

        @Before(
                ORDER
                        + "(call(* send(java.io.Serializable+)) || call(* abs(..)) || set(int lines) || initialization(new(..)))")
        public void use(JoinPoint point, JoinPoint.EnclosingStaticPart enclosing) {
            fire(point.getKind());
        }
    }

    @Aspect
    public static class Audit {
        @Before("execution(* add(..)) && args(amount)")
        public void add(JoinPoint point, int amount) {
            fire("advice " + ((CodeSignature) point.getSignature()).getParameterNames()[0]);
        }
    }

    @Aspect
    public static class Stock {
        @Before("execution(* fill(java.io.Serializable+)) && target(drawer)")
        public void fill(JoinPoint point, Object drawer) {
            fire("one " + (point.getSignature().getName().equals("fill") ? "object" : point));
        }
    }

    /** Its place is decided by its supertypes. */
    @Aspect
    @DeclarePrecedence("java.io.Serializable+, *")
    public static class Guarding implements Priced {
        private static final long serialVersionUID = 1;

        @Pointcut("execution(* add(int)) && if()")
        public static boolean first(JoinPoint point) {
            return point.getArgs()[0].equals(0)
                    && point.getSignature().getName().equals("add");
        }

        @Before("first(point)")
        public void add(JoinPoint point) {
            fire(FIRED.containsKey("advice cents") ? "too late" : "outermost");
        }
    }

    @Override
    public void applyTo(BlockHound.Builder builder) {
        builder.nonBlockingThreadPredicate(
                others -> others.or(thread -> thread.getName().equals("loop")));
        builder.blockingMethodCallback(method -> {
            BlockingOperationError error = new BlockingOperationError(method);
            BLOCKED.add(
                    method.getName().contains("sleep")
                            ? "the program's own sleep"
                            : Arrays.stream(error.getStackTrace())
                                    .map(StackTraceElement::toString)
                                    .filter(frame -> frame.contains(".internal."))
                                    .limit(4)
                                    .toList()
                                    .toString());
            throw error;
        });
    }

    public static void main(String[] args) throws InterruptedException {
        if (args[0].equals("before the hooks")) {
            BlockHound.install();
        }
        // Names alone decide this one for the interface, so AspectJ is first needed in the call of the override.
        Hooks.matching("execution(* " + HERE + "$Service.open(..))").before(call -> fire("by a supertype"));
        Drawer drawer = new Drawer();
        if (args.length == 1) {
            Hooks.matching("execution(@" + HERE + ".Timed * *(java.io.Serializable+))")
                    .before(call -> fire("by an annotation"));
            Hooks.aspect(new Audit());
            Hooks.aspect(new Uses());
            Hooks.aspect(new Guarding());
            Hooks.on(drawer).aspect(new Stock());
        }
        if (args[0].equals("after the hooks")) {
            BlockHound.install();
        }
        BLOCKED.clear();
        Thread loop = new Thread(() -> work(drawer), "loop");
        loop.start();
        loop.join();
        System.out.println("fired: " + FIRED);
        System.out.println("blocked: " + BLOCKED);
    }

    private static void work(Drawer drawer) {
        new Till().close("hunter2");
        for (int i = 0; i < 1000; i++) {
            new Handler().serve(null);
            new Relay().serve(null);
            new Handler().open(null);
            new Till().add(i);
            drawer.fill(null);
            new Order();
        }
        try {
            Thread.sleep(1);
        } catch (BlockingOperationError | InterruptedException expected) {
            // This shows that BlockHound watches the thread.
        }
    }

    private static void fire(String hook) {
        FIRED.merge(hook, 1, Integer::sum);
    }
}
