package dev.hookweave.integration.libraries;

import dev.hookweave.Hooks;
import java.io.ObjectStreamClass;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/** Verifies and initialises every class of some jars, and prints what a program can see of each. */
final class ShapeCensus {
    static final String INITIALISATION = "initialisation";
    static final String DEFAULT_UID = "default serialVersionUID";
    static final String STREAM_UID = "serialVersionUID in streams";
    static final String MEMBER = "member";
    static final String SUCCEEDED = "succeeded";
    static final String FIRED_IN = "fired in";

    /** When every method gets an {@code around}, and every constructor a {@code before}. */
    enum Hooking {
        NONE,
        BEFORE_LOADING,
        AFTER_LOADING
    }

    /** Takes a {@link Hooking}, the packages between colons, and the jars. */
    public static void main(String[] args) throws Exception {
        List<ClassNode> classes = ClassFiles.in(List.of(args).subList(2, args.length));
        Set<String> firedIn = new ConcurrentSkipListSet<>();
        Hooking hooking = Hooking.valueOf(args[0]);
        if (hooking == Hooking.AFTER_LOADING) {
            classes.forEach(ShapeCensus::load);
        }
        if (hooking != Hooking.NONE) {
            hookAll(args[1], firedIn);
        }
        // The JDK's own computation, which the public API offers only for classes that rely on it.
        Method defaultUid = ObjectStreamClass.class.getDeclaredMethod("computeDefaultSUID", Class.class);
        defaultUid.setAccessible(true);

        StringBuilder out = new StringBuilder();
        for (ClassNode node : classes) {
            String name = ClassFiles.name(node);
            print(out, INITIALISATION, name, () -> initialise(name));
            print(out, DEFAULT_UID, name, () -> List.of(defaultUid.invoke(null, Class.forName(name))));
            print(out, STREAM_UID, name, () -> List.of(streamUid(Class.forName(name))));
            print(out, MEMBER, name, () -> members(Class.forName(name)));
        }
        firedIn.forEach(name -> out.append(FIRED_IN + "\t" + name + "\t\n"));
        System.out.print(out);
    }

    private static void load(ClassNode node) {
        try {
            Class.forName(ClassFiles.name(node), false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException | NoClassDefFoundError needsAnOptionalDependency) {
            // Initialising it will fail in the same way, and that is printed.
        }
    }

    private static void hookAll(String packages, Set<String> firedIn) {
        for (String in : packages.split(":", -1)) {
            Hooks.matching("execution(* " + in + "..*(..))").around(call -> {
                firedIn.add(call.member().getDeclaringClass().getName());
                return call.proceed();
            });
            Hooks.matching("execution(" + in + "..new(..))")
                    .before(call ->
                            firedIn.add(call.member().getDeclaringClass().getName()));
        }
    }

    private static void print(StringBuilder out, String topic, String name, Callable<List<?>> facts) {
        List<?> found;
        try {
            found = facts.call();
        } catch (Exception | LinkageError e) {
            // Which of several missing optional types the JVM meets first is unspecified, so its name is left out.
            found = List.of(e instanceof VerifyError || e instanceof ClassFormatError ? e : e.getClass());
        }
        found.forEach(fact -> out.append(topic + "\t" + name + "\t" + fact + "\n"));
    }

    private static List<String> initialise(String name) throws ClassNotFoundException {
        Class.forName(name);
        return List.of(SUCCEEDED);
    }

    private static long streamUid(Class<?> type) {
        return ObjectStreamClass.lookupAny(type).getSerialVersionUID();
    }

    private static List<String> members(Class<?> type) {
        List<String> members = new ArrayList<>();
        members.add(type.toGenericString() + " extends " + type.getGenericSuperclass()
                + Arrays.toString(type.getGenericInterfaces()) + Arrays.toString(type.getDeclaredClasses())
                + type.getDeclaredAnnotations().length);
        for (Field field : type.getDeclaredFields()) {
            members.add(
                    field.toGenericString() + " " + field.getModifiers() + " " + field.getDeclaredAnnotations().length);
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .map(method -> method.toGenericString() + " " + method.getModifiers() + " "
                        + method.getDeclaredAnnotations().length + Arrays.toString(method.getParameters()))
                .forEach(members::add);
        return members;
    }
}
