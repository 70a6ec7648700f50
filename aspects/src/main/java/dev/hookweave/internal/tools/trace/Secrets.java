package dev.hookweave.internal.tools.trace;

import dev.hookweave.internal.member.Declared;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.security.PrivateKey;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** Tells the values that a trace must not show. In doubt it hides one. */
final class Secrets {
    static final String MASK = "***";

    private static final int LONGEST_NAME = 200;
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|[^\\p{L}]+");
    private static final Pattern SECRET = Pattern.compile("pass ?(w(or)?d|phrase|code)|secret(?!ar)|token(?!i[sz])"
            + "|credential|authori[sz]ation|cookie|session ?id|(api|access|private|signing|encryption) ?key"
            + "|\\b(pw|pwd|pass|pin|auth|bearer|jwt|otp|cvv)\\b");

    /** For a call whose values do not show. */
    static final Secrets NONE = new Secrets(new boolean[0], false, false);

    private final boolean[] parameters;
    private final boolean result;
    private final boolean guess;

    /** @param guess whether values are hidden only because the names that would tell are not known */
    Secrets(boolean[] parameters, boolean result, boolean guess) {
        this.parameters = parameters;
        this.result = result;
        this.guess = guess;
    }

    /** For a member whose parameters' names cannot be had. */
    static Secrets all(Declared member) {
        boolean[] parameters = new boolean[member.arity()];
        Arrays.fill(parameters, true);
        return new Secrets(parameters, isNamedBy(member.name), true);
    }

    static Secrets ofField(Declared field) {
        boolean named = isNamedBy(field.name);
        return new Secrets(new boolean[] {named}, named, false);
    }

    /**
     * The secrets of one method or constructor. A method's own name counts for its result, for a lone text, and for
     * those whose names the compiler has not kept.
     *
     * @param compiledNames the names in the class file, by the parameter's index
     */
    static Secrets of(Executable member, Map<Integer, String> compiledNames) {
        boolean named = member instanceof Method && isNamedBy(member.getName());
        boolean result = named && ((Method) member).getReturnType() != boolean.class;
        Parameter[] reflected = member.getParameters();
        boolean[] parameters = new boolean[reflected.length];
        for (int i = 0; i < parameters.length; i++) {
            String name = reflected[i].isNamePresent() ? reflected[i].getName() : compiledNames.get(i);
            Class<?> type = reflected[i].getType();
            boolean loneText = parameters.length == 1 && (type == String.class || type.isArray());
            parameters[i] = isNamedBy(name) || (named && (name == null || loneText));
        }
        return new Secrets(parameters, result, false);
    }

    /** Whether a name says that its value is secret. It may be a map's key, and so of any type. */
    static boolean isNamedBy(@Nullable Object name) {
        String text = name instanceof String string ? string : name instanceof Enum<?> constant ? constant.name() : "";
        String words = WORD_BREAK.matcher(ValueText.cut(text, LONGEST_NAME)).replaceAll(" ");
        return SECRET.matcher(words.toLowerCase(Locale.ROOT)).find();
    }

    static boolean isSecretByType(Object value) {
        return value instanceof PrivateKey || value instanceof SecretKey;
    }

    boolean isParameter(int index) {
        return parameters[index];
    }

    boolean isResult() {
        return result;
    }

    boolean isGuess() {
        return guess;
    }
}
