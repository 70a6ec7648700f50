package dev.hookweave.internal.spi;

import dev.hookweave.internal.pointcut.model.JoinPointKind;

/** The names of what weaving adds, and of the members that woven code stands for. */
public final class Names {
    /** What {@link Relay} is called once it is defined where every class can see it. */
    public static final String RELAY = "java/lang/$Hookweave";

    /** The field that holds an object's hooks. */
    public static final String HOOKS_FIELD = "$hookweave$hooks";

    /** The method that takes the body of a wrapped constructor. */
    public static final String CONSTRUCTOR_BODY = "$hookweave$new";

    /** Its parameters are the constructor's arguments and its descriptor. */
    public static final String CONSTRUCTOR_BODY_TYPE = "([Ljava/lang/Object;Ljava/lang/String;)V";

    /** What AspectJ's weaver appends, with a number, to name the method into which it moves an advised body. */
    public static final String AROUND_BODY = "_aroundBody";

    /** The key that stands for a class's calls of {@code clone()}. */
    public static final String COPIES = "<copies>()V";

    /** The key of a static initialiser. */
    public static final String INITIALIZER = "<clinit>()V";

    /** The name of an {@code invokedynamic} that many guards of a class share. It is no key. */
    public static final String UNNAMED = "guard";

    /** How many of a call's arguments have a field of their own in the relay. */
    public static final int FLAT_ARGUMENTS = 4;

    private static final String ILLEGAL_IN_A_NAME = "./;[<>";
    private static final String STAND_INS = "\1\2\3\4\5\6";

    /** The type of the parameter that the Kotlin compiler adds to a {@code suspend} function. */
    public static final String CONTINUATION = "Lkotlin/coroutines/Continuation;";

    private Names() {}

    /** Whether a member gets a guard only when a hook asks for it, and not along with all the methods of its class. */
    public static boolean isGuardedOnRequest(String key) {
        return key.equals(INITIALIZER) || key.startsWith(JoinPointKind.LAMBDA);
    }

    /** A key as the name of an {@code invokedynamic}. */
    public static String escape(String key) {
        return translate(key, ILLEGAL_IN_A_NAME, STAND_INS);
    }

    /** A number for a key that needs no constant in a class file. Two keys may have the same. */
    public static int digest(String key) {
        int hash = key.hashCode();
        return (short) (hash ^ hash >>> 16);
    }

    public static String unescape(String name) {
        return translate(name, STAND_INS, ILLEGAL_IN_A_NAME);
    }

    private static String translate(String text, String from, String to) {
        String result = text;
        for (int i = 0; i < from.length(); i++) {
            result = result.replace(from.charAt(i), to.charAt(i));
        }
        return result;
    }
}
