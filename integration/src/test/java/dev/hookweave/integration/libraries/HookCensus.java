package dev.hookweave.integration.libraries;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.Hooks;
import dev.hookweave.Selection;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Hooks every method of some jars, one at a time, calls it, and prints a {@link Verdict}. That is safe only in jars
 * that have {@link Tripwires}.
 */
final class HookCensus {
    static final String CLASS = "CLASS";

    private final StringBuilder out = new StringBuilder();

    public static void main(String[] args) throws Throwable {
        HookCensus census = new HookCensus();
        List<ClassNode> classes = ClassFiles.in(List.of(args));
        for (ClassNode node : classes) {
            census.survey(node);
        }
        System.out.print(census.out);
    }

    private void survey(ClassNode node) throws Throwable {
        Class<?> type = initialised(ClassFiles.name(node));
        String explanation = type == null ? "" : Hooks.explain(type);
        explanation.lines().findFirst().ifPresent(verdict -> print(CLASS, type.getName(), verdict));
        for (MethodNode method : node.methods) {
            String label = ClassFiles.name(node) + "." + method.name + method.desc;
            if ((method.access & (ACC_ABSTRACT | ACC_NATIVE)) != 0) {
                continue;
            }
            if (type == null) {
                print(Verdict.IN_UNUSABLE_CLASS, label, "");
            } else if (method.name.equals("<clinit>")) {
                print(Verdict.STATIC_INITIALISER, label, "");
            } else if ((method.access & ACC_SYNTHETIC) != 0) {
                Verdict kind = (method.access & ACC_BRIDGE) != 0 ? Verdict.BRIDGE : Verdict.OTHER_SYNTHETIC;
                print(explains(explanation, method) ? kind : Verdict.UNEXPLAINED, label, "");
            } else if (signature(method) == null) {
                print(
                        explains(explanation, method) ? Verdict.ABSENT_TYPE_IN_SIGNATURE : Verdict.UNEXPLAINED,
                        label,
                        "");
            } else {
                try {
                    hook(type, method, label);
                } catch (HookException refusal) {
                    print(explains(explanation, method) ? Verdict.REFUSED : Verdict.UNEXPLAINED, label, refusal);
                }
            }
        }
    }

    /** Whether the explanation has a line like {@code Cart.add(String): reason} under "Cannot be hooked". */
    private static boolean explains(String explanation, MethodNode method) {
        String mention = method.name.equals("<init>") ? "new " : "." + method.name + "(";
        return explanation
                .lines()
                .dropWhile(line -> !line.equals("Cannot be hooked:"))
                .skip(1)
                .takeWhile(line -> line.startsWith(" "))
                .anyMatch(line -> line.contains(mention) && line.contains("): "));
    }

    private void hook(Class<?> type, MethodNode method, String label) throws Throwable {
        boolean constructor = method.name.equals("<init>");
        MethodType signature = signature(method);
        Selection<?> selection = (constructor
                        ? Hooks.onAll(type).constructors()
                        : Hooks.onAll(type).method(method.name))
                .withParameters(signature.parameterArray());
        List<String> events = new ArrayList<>();
        try (Hook hook =
                selection.before(call -> events.add("hook with " + call.args().size()))) {
            if (constructor && !Tripwires.guardsConstructor(method)) {
                print(Verdict.ACCEPTED, label, "");
                return;
            }
            events.add(BlankCall.to(type, method, signature).reachedBody());
            List<String> expected = List.of("hook with " + signature.parameterCount(), label);
            print(events.equals(expected) ? Verdict.FIRED : Verdict.MISFIRED, label, events);
        }
    }

    private void print(Object verdict, String subject, Object detail) {
        out.append(verdict + "\t" + subject + "\t" + detail.toString().replace('\n', ' ') + "\n");
    }

    private static Class<?> initialised(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException | NoClassDefFoundError | ExceptionInInitializerError absent) {
            return null;
        }
    }

    private static MethodType signature(MethodNode method) {
        try {
            return MethodType.fromMethodDescriptorString(method.desc, null);
        } catch (TypeNotPresentException | NoClassDefFoundError absent) {
            return null;
        }
    }
}
