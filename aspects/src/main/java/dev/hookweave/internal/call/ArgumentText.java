package dev.hookweave.internal.call;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The arguments of a call as its text shows them: each by its own {@code toString}, and an array by its elements. */
final class ArgumentText {
    private static final int MOST_CHARACTERS = 200;

    private ArgumentText() {}

    static String of(@Nullable Object[] arguments) {
        StringJoiner all = new StringJoiner(", ", "[", "]");
        for (Object argument : arguments) {
            String text = textOf(argument);
            boolean fits = text.codePointCount(0, text.length()) <= MOST_CHARACTERS;
            all.add(fits ? text : text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS)) + "...");
        }
        return all.toString();
    }

    private static String textOf(@Nullable Object argument) {
        if (argument == null) {
            return "null";
        }
        try {
            String inBrackets = Arrays.deepToString(new Object[] {argument});
            return inBrackets.substring(1, inBrackets.length() - 1);
        } catch (RuntimeException | StackOverflowError e) {
            return "a " + argument.getClass().getTypeName() + " whose toString threw "
                    + e.getClass().getName();
        }
    }
}
