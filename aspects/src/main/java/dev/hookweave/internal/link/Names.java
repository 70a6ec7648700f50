package dev.hookweave.internal.link;

/** The names of what weaving adds. Methods get a prefix, so that no tool takes one for a getter, setter or test. */
public final class Names {
    /** The aspect, which is compiled after the Java sources and so is known to them by name only. */
    public static final String ASPECT = "dev.hookweave.internal.link.Interception";

    /** How AspectJ starts the name of an around advice's method. */
    public static final String ADVICE_PREFIX = "ajc$around$";

    /** What {@link Relay} is called once it is defined where every class can see it. */
    public static final String RELAY = "java/lang/$Hookweave";

    /** The field that holds an object's hooks. */
    public static final String SLOT = "$hookweave";

    /** A body with more parameters is reached through its {@link #spreader}. Each may take two of a handle's 254 slots. */
    public static final int MAX_HANDLE_PARAMETERS = 120;

    /** How many of a call's arguments are passed on one by one. */
    public static final int FLAT_ARGUMENTS = 4;

    /**
     * How woven code enters the advice. It passes the receiver or null, a reference for each flat argument, the bits of
     * each flat argument that is primitive, and the remaining arguments boxed in an array, or null. One descriptor for
     * all methods spares the JDK from generating an adapter for each.
     */
    public static final String ENTRY = "(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;"
            + "Ljava/lang/Object;JJJJ[Ljava/lang/Object;)Ljava/lang/Object;";

    private Names() {}

    /** The method that holds the code that AspectJ wove for a member. */
    public static String wrapper(String member) {
        return "hookweave$" + plain(member);
    }

    /** The method that holds a copy of a member's body, for {@code proceed}. */
    public static String body(String member) {
        return "original$" + plain(member);
    }

    /** The method that calls a body with most of the arguments in an array. */
    public static String spreader(String member, String descriptor) {
        return body(member) + "$" + Integer.toHexString(descriptor.hashCode());
    }

    private static String plain(String member) {
        return member.equals("<init>") ? "new" : member;
    }
}
