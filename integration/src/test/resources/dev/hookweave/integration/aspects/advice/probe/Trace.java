package probe;

import dev.hookweave.HookGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import shop.Till;

/** Runs one script, and prints what happened. It attaches the aspect itself unless the weaver has. */
public class Trace {
    private static final List<String> LINES = new ArrayList<>();

    public static void say(Object line) {
        LINES.add(String.valueOf(line));
    }

    /** Takes "woven" or "attached", and then for each run the names of its aspects, joined by plus signs. */
    public static void main(String[] args) throws Exception {
        for (int i = 1; i < args.length; i++) {
            if (args[0].equals("attached")) {
                try (HookGroup group = new HookGroup("probe")) {
                    for (String name : args[i].split("\\+")) {
                        group.aspect(Class.forName("probe." + name).getConstructor().newInstance());
                    }
                    script();
                }
            } else {
                script();
            }
            for (String line : LINES) {
                System.out.println(args[i] + ": " + line);
            }
            LINES.clear();
        }
    }

    private static void script() {
        Till till = new Till("front");
        Till express = new Till.Express();
        step("new", () -> new Till(""));
        step("ring", () -> till.ring(10));
        step("ring negative", () -> till.ring(-1));
        step("super", () -> express.ring(10));
        step("label", () -> till.label("tea", 2));
        step("label null", () -> till.label(null, 2));
        for (Object value : new Object[] {"text", 7, 8L, null, till, express}) {
            step("echo", () -> till.echo(value));
        }
        for (boolean missing : new boolean[] {true, false}) {
            step("open", () -> {
                till.open(missing);
                return null;
            });
        }
        step("close", () -> {
            till.close();
            return null;
        });
        step("names", () -> till.names("a", "b"));
        step("totals", till::totals);
        step("boxed", till::boxed);
        step("depth", () -> till.depth(2));
        step("advance", () -> new shop.Process().advance(till));
        step("reset", () -> {
            Till.reset();
            return null;
        });
    }

    private static void step(String name, Callable<Object> action) {
        try {
            say(name + " returned " + action.call());
        } catch (Exception e) {
            say(name + " threw " + e);
        }
    }
}
