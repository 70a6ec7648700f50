package dev.hookweave.internal.backend.agent.uses;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.platform.JdkNames;
import dev.hookweave.internal.pointcut.model.Wildcards;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The uses that the pointcuts in a class's constants may name, to judge by the member's name alone. It reads the text
 * itself, as AspectJ's parser must not load along with a class that may never register a hook.
 */
final class WrittenPointcuts {
    private static final String ANNOTATIONS = "Lorg/aspectj/lang/annotation/";

    /** What javac puts for a value in the recipe of a concatenation. */
    private static final char VALUE = '\1';

    private record Named(Use.Kind kind, String name) {}

    private final List<Named> named = new ArrayList<>();
    private boolean hasAround;

    void addAll(Iterable<String> texts) {
        for (String text : texts) {
            add(text, "call", Use.Kind.CALL);
            add(text, "get", Use.Kind.READ);
            add(text, "set", Use.Kind.WRITE);
        }
    }

    /** Adds the pointcuts of the aspects that a class makes, and of their superclasses. */
    void addAspects(Hierarchy hierarchy, List<MemberReference> references) {
        Set<String> seen = new HashSet<>();
        for (MemberReference member : references) {
            String type = member.name().equals("<init>") || member.name().equals("aspectOf") ? member.owner() : "";
            while (!type.isEmpty() && !JdkNames.isJdk(type) && seen.add(type)) {
                ClassScan file = hierarchy.scanOf(type);
                List<String> texts = file == null ? List.of() : file.texts();
                if (texts.toString().contains(ANNOTATIONS)) {
                    addAll(texts);
                    hasAround |= texts.contains(ANNOTATIONS + "Around;");
                }
                type = file == null ? "" : file.superName();
            }
        }
    }

    boolean hasAround() {
        return hasAround;
    }

    boolean mayName(Use.Kind kind, String member) {
        for (Named one : named) {
            if (one.kind == kind && Wildcards.matches(one.name, member)) {
                return true;
            }
        }
        return false;
    }

    private void add(String text, String designator, Use.Kind kind) {
        for (int at = text.indexOf(designator); at >= 0; at = text.indexOf(designator, at + 1)) {
            char before = at == 0 ? ' ' : text.charAt(at - 1);
            String rest = text.substring(at + designator.length()).stripLeading();
            String name = Character.isJavaIdentifierPart(before) || before == '.' || !rest.startsWith("(")
                    ? ""
                    : nameIn(rest.replace(VALUE, '*'), kind.isOfField());
            if (!name.isEmpty()) {
                named.add(name.equals("new") ? new Named(Use.Kind.CREATION, "*") : new Named(kind, name));
            }
        }
    }

    /** The word ahead of the designator's closing bracket, or for a method ahead of its parameters. */
    private static String nameIn(String text, boolean ofField) {
        String name = "";
        int depth = 0;
        for (int at = 1; at < text.length() && depth >= 0; at++) {
            char c = text.charAt(at);
            if (depth == 0 && c == (ofField ? ')' : '(')) {
                String word = wordBefore(text, at);
                name = word.isEmpty() || word.equals("throws") ? name : word;
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return name;
    }

    private static String wordBefore(String text, int end) {
        String before = text.substring(0, end).stripTrailing();
        int start = before.length();
        while (start > 0
                && (before.charAt(start - 1) == '*' || Character.isJavaIdentifierPart(before.charAt(start - 1)))) {
            start--;
        }
        return before.substring(start);
    }
}
