package dev.hookweave.integration.agent;

import dev.hookweave.integration.Jvm;
import dev.hookweave.integration.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A program that tries a hook on one class of each of several packages, and prints what came of each. */
record Survey(Path classes, Path jar) {
    static final List<String> CLASSES =
            List.of("app.Own", "app.deep.Below", "apple.Lookalike", "lib.Tool", "lib.gen.Made", "other.Thing");

    private static final String SURVEY = """
            package app;

            import dev.hookweave.*;

            public class Main {
                public static void main(String[] args) throws Exception {
                    if (args.length > 0) {
                        Hooks.matching(args[0]).before(call -> System.out.println("matched " + call.member().getDeclaringClass().getName()));
                    }
                    for (String name : "%s".split(" ")) {
                        Runnable target = (Runnable) Class.forName(name).getConstructor().newInstance();
                        try {
                            Hooks.on(target).method("run").before(call -> System.out.println("fired " + name));
                        } catch (HookException refusal) {
                            print("refused " + name, refusal.getMessage());
                        }
                        target.run();
                        print("explain " + name, Hooks.explain(target.getClass()));
                    }
                }

                static void print(String heading, String text) {
                    System.out.println(heading + " -> " + String.join(" ", text.lines().toList()));
                }
            }
            """.formatted(String.join(" ", CLASSES));

    private static final String LAUNCHER = """
            %s public class Start {
                public static void main(String[] args) throws Exception {
                    app.Main.main(args);
                }
            }
            """;

    /** Its main classes are {@code app.Main}, {@code Start} and {@code org.junit.Start}. */
    static Survey build(Path directory) throws IOException {
        Stream<String> targets = CLASSES.stream()
                .map(name -> name.replaceAll(
                        "(.*)\\.(.*)", "package $1; public class $2 implements Runnable { public void run() {} }"));
        Stream<String> mains = Stream.of(SURVEY, LAUNCHER.formatted(""), LAUNCHER.formatted("package org.junit;"));
        Program program = Program.compile(
                directory.resolve("classes"), Stream.concat(targets, mains).toArray(String[]::new));
        return new Survey(program.classes(), program.jar("app.Main"));
    }

    /** Runs {@code app.Main} from the jar. */
    Run run(String options) {
        return Jvm.bare().agent(options).classPath(jar).run("app.Main");
    }

    /** The classes whose hook fired, in a run that printed nothing on standard error. */
    static List<String> fired(Run run) {
        return after("fired ", run.quietLines()).toList();
    }

    /** Runs {@code app.Main} from the jar, and returns the classes that a pointcut which names none of them reaches. */
    List<String> swept(String options) {
        Run run = Jvm.bare().agent(options).classPath(jar).run("app.Main", "execution(void run())");
        return after("matched ", run.quietLines()).toList();
    }

    /** The classes that are explained as the user's own code. */
    static List<String> own(Run run) {
        return CLASSES.stream()
                .filter(type -> explanation(run, type).contains("It counts as your own code"))
                .toList();
    }

    static String refusal(Run run, String type) {
        return after("refused " + type + " -> ", run.out().lines().toList())
                .findFirst()
                .orElse("not refused");
    }

    static String explanation(Run run, String type) {
        return after("explain " + type + " -> ", run.out().lines().toList())
                .findFirst()
                .orElse("not explained");
    }

    private static Stream<String> after(String prefix, List<String> lines) {
        return lines.stream().filter(line -> line.startsWith(prefix)).map(line -> line.substring(prefix.length()));
    }
}
