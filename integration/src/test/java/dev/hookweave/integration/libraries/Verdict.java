package dev.hookweave.integration.libraries;

/** What became of the attempt to hook one method that has a body. */
enum Verdict {
    /** A hook was accepted; the method was not called. */
    ACCEPTED,
    /** A hook was accepted, and a call ran it exactly once and then reached the method's own body. */
    FIRED,
    /** A hook was accepted, and a call did anything else. */
    MISFIRED,
    /** Refused, and {@code explain} accounts for it. */
    REFUSED,
    /** Not hookable, and {@code explain} says nothing of it. */
    UNEXPLAINED,
    /** Not tried: a synthetic bridge, which only calls another method. */
    BRIDGE,
    /** Not tried: a lambda body, an accessor, or another method that the compiler marked synthetic. */
    OTHER_SYNTHETIC,
    /** Not tried: a static initialiser. */
    STATIC_INITIALISER,
    /** Not tried: a parameter or the result is of a type from an optional dependency. */
    ABSENT_TYPE_IN_SIGNATURE,
    /** Not tried: its class cannot be initialised without an optional dependency, agent or no agent. */
    IN_UNUSABLE_CLASS
}
