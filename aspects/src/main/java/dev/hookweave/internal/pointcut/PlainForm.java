package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Designator.Kind;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads an expression that is a single designator in one of the forms that a {@link Shortcut} decides, to the same
 * result as AspectJ's parser. So the commonest pointcuts load nothing of AspectJ.
 */
final class PlainForm {
    /** Words that mean more to AspectJ's parser than a name. */
    private static final List<String> RESERVED = List.of("new", "is", "hasmethod", "hasfield", "throws");

    private PlainForm() {}

    /** Null for every other expression, and for a faulty one. */
    static @Nullable Designator read(NameScope scope) {
        String text = scope.expression();
        int open = text.indexOf('(');
        int parameters = text.indexOf('(', open + 1);
        int space = text.indexOf(' ');
        if (text.startsWith("within(") && text.endsWith(")")) {
            return designator(Kind.WITHIN, words(text.substring(open + 1, text.length() - 1)), "*", scope);
        }
        if (!text.startsWith("execution(") || space < 0 || space > parameters) {
            return null;
        }
        List<String> words = words(text.substring(space + 1, parameters));
        return words.isEmpty()
                ? null
                : designator(Kind.METHOD, words.subList(0, words.size() - 1), words.get(words.size() - 1), scope);
    }

    private static @Nullable Designator designator(Kind kind, List<String> type, String method, NameScope scope) {
        List<TypeName> cover = type.isEmpty() ? List.of() : List.of(new TypeName(List.copyOf(type), false));
        Designator.Hints hints = new Designator.Hints(cover, cover, method, "", "", List.of());
        Designator designator = new Designator(kind, scope.expression(), 0, hints, scope, false);
        return Shortcut.of(designator) == null ? null : designator;
    }

    /** The words of a dotted pattern, with an empty one for {@code ..}; or none at all, if it is not that plain. */
    private static List<String> words(String dotted) {
        if (dotted.startsWith(".") || dotted.endsWith(".") || dotted.contains("...") || dotted.contains("**")) {
            return List.of();
        }
        List<String> words = List.of(dotted.split("\\.", -1));
        for (String word : words) {
            if (RESERVED.contains(word) || !isNamePattern(word)) {
                return List.of();
            }
        }
        return dotted.isEmpty() ? List.of() : words;
    }

    private static boolean isNamePattern(String word) {
        for (int at = 0; at < word.length(); at++) {
            char c = word.charAt(at);
            boolean begins = at == 0 || word.charAt(at - 1) == '*';
            if (c != '*' && !(begins ? Character.isJavaIdentifierStart(c) : Character.isJavaIdentifierPart(c))) {
                return false;
            }
        }
        return true;
    }
}
