package dev.hookweave.integration.neighbours.telemetry;

import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.integration.neighbours.Trace;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Field;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.stream.Stream;

/** OpenTelemetry's agent adds members to every {@link Callable}, and advice to the JDK's executors. */
public final class Jobs {
    @Target(ElementType.TYPE_USE)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Trimmed {}

    record Job(@Trimmed String name) implements Callable<String> {
        @Override
        public String call() {
            return name;
        }
    }

    private Jobs() {}

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        Job job = new Job("print");
        Callable<String> run = () -> pool.submit(job).get();
        Trace.step("instrumented", () -> isInstrumented(job));
        Trace.step("idle", run);
        Trace.step("shape before", Jobs::shape);

        Hook around = Hooks.on(job).method("call").around(call -> call.proceed() + "!");
        Trace.step("wrapped", run);
        Hooks.onAll(Job.class).constructors().before(call -> Trace.add("new" + call.args()));
        Trace.step("made", () -> pool.submit(new Job("scan")).get());
        around.close();
        Hooks.onAll(ThreadPoolExecutor.class).method("execute").before(call -> Trace.add("execute"));
        Trace.step("in the JDK", run);
        Trace.step("shape after", Jobs::shape);
        pool.shutdown();
    }

    private static boolean isInstrumented(Job job) {
        try {
            return Class.forName("io.opentelemetry.javaagent.bootstrap.field.VirtualFieldInstalledMarker")
                    .isInstance(job);
        } catch (ClassNotFoundException noAgent) {
            return false;
        }
    }

    private static String shape() {
        return Stream.of(Job.class.getDeclaredFields()).map(Field::getName).toList() + " "
                + Job.class.getRecordComponents()[0].getAnnotatedType().isAnnotationPresent(Trimmed.class);
    }
}
