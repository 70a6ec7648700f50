package contract.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.HookGroup;
import dev.hookweave.Selection;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** A fresh copy of one hierarchy, with hooks that are added while only some of its classes have loaded. */
final class Trial implements AutoCloseable {
    /** How many times a hook was judged: where it fired, where it fired below a {@code super} call, where explained. */
    static final class Tally {
        int fired;
        int firedBelowSuper;
        int explained;
    }

    private record Standing(Choice choice, Selection<?> selection, Hook hook, List<String> firedIn) {}

    private final Hierarchy hierarchy;
    private final URLClassLoader loader;
    private final Tally tally;
    private final HookGroup group = new HookGroup("trial");
    private final Map<Type, Object> objects = new HashMap<>();
    private final List<Standing> hooks = new ArrayList<>();

    Trial(Hierarchy hierarchy, URL classes, Tally tally) {
        this.hierarchy = hierarchy;
        this.loader = new URLClassLoader(new URL[] {classes}, Trial.class.getClassLoader());
        this.tally = tally;
    }

    void add(Choice choice, Random random) throws Exception {
        List<String> firedIn = new ArrayList<>();
        Callback<Object> note =
                call -> firedIn.add(call.member().getDeclaringClass().getName());
        try {
            Selection<?> selection = choice.select(group, load(choice.target()), () -> object(choice.target()));
            Hook hook = switch (random.nextInt(3)) {
                case 0 -> selection.before(note);
                case 1 -> selection.after(note);
                default ->
                    selection.around(call -> {
                        firedIn.add(call.member().getDeclaringClass().getName());
                        return call.proceed();
                    });
            };
            hooks.add(new Standing(choice, selection, hook, firedIn));
        } catch (HookException refusal) {
            assertThat(refusal.getMessage())
                    .as(() -> choice + " in\n" + hierarchy)
                    .matches(Trial::saysExcluded);
        }
    }

    void closeOne(Random random) {
        if (!hooks.isEmpty()) {
            Standing closed = hooks.remove(random.nextInt(hooks.size()));
            closed.hook.close();
        }
    }

    /** Calls the method on an object of each class, through each of its types that declares one. */
    void callAll() throws Exception {
        for (Type receiver : hierarchy.types) {
            for (Type caller : receiver.lineage()) {
                if (!receiver.isAbstract() && caller.access != null) {
                    call(receiver, caller);
                }
            }
        }
    }

    private void call(Type receiver, Type caller) throws Exception {
        Trace.BODIES.clear();
        hooks.forEach(standing -> standing.firedIn.clear());
        Method via = load(caller).getDeclaredMethod("via", load(caller));
        via.setAccessible(true);

        assertThat(via.invoke(null, object(receiver))).isEqualTo("done");

        assertThat(Trace.BODIES).isNotEmpty().doesNotHaveDuplicates();
        List<Type> ran = hierarchy.types.stream()
                .filter(type -> Trace.BODIES.contains(type.name))
                .sorted(Comparator.comparing(type -> Trace.BODIES.indexOf(type.name)))
                .toList();
        for (Standing standing : hooks) {
            judge(standing, receiver, ran, caller);
        }
    }

    /** The JVM has told which bodies ran. The hook fires in the first that it selects, or explains why it cannot. */
    private void judge(Standing standing, Type receiver, List<Type> ran, Type caller) {
        Supplier<String> story = () -> "%s on a %s called as %s, which ran %s, in%n%s%n%s"
                .formatted(standing.choice, receiver, caller, ran, hierarchy, standing.selection.explain());
        Type first = ran.stream()
                .filter(body -> standing.choice.selects(body, receiver))
                .findFirst()
                .orElse(null);
        if (first == null) {
            assertThat(standing.firedIn).as(story).isEmpty();
        } else if (first.isExcluded()) {
            assertThat(standing.firedIn).as(story).hasSizeLessThan(2);
            if (standing.firedIn.isEmpty()) {
                assertThat(standing.selection.explain().lines())
                        .as(story)
                        .anyMatch(line -> line.contains(first.simpleName + ".m(") && saysExcluded(line));
                tally.explained++;
            }
        } else {
            assertThat(standing.firedIn).as(story).containsExactly(first.name);
            tally.fired++;
            tally.firedBelowSuper += first == ran.get(0) ? 0 : 1;
        }
    }

    /** By the agent's option, or by {@code aop.xml} where the test runs under AspectJ's weaver. */
    private static boolean saysExcluded(String text) {
        return text.contains("exclude=") || text.contains("AspectJ's weaver has not applied");
    }

    private Class<?> load(Type type) throws ClassNotFoundException {
        return loader.loadClass(type.name);
    }

    private Object object(Type type) throws ReflectiveOperationException {
        if (!objects.containsKey(type)) {
            Constructor<?> constructor = load(type).getDeclaredConstructor();
            constructor.setAccessible(true);
            objects.put(type, constructor.newInstance());
        }
        return objects.get(type);
    }

    @Override
    public void close() throws IOException {
        group.close();
        loader.close();
    }
}
