package dev.hookweave.internal.member;

import java.lang.reflect.Modifier;

/** One member as its class declares it.  */
public record MemberInfo(Kind kind, int access, String name, String descriptor) {
    private static final int SYNTHETIC_BRIDGE = 0x1040;

    /** The member's sort. */
    public enum Kind {
        /** A method or constructor that is none of the following. */
        BODY,
        /** An added override that only calls the inherited JDK method. */
        FORWARDER,
        /** The writes to a field, as a void method that takes the value. */
        FIELD_WRITE,
        /** The reads of a field, as a method that returns the value. */
        FIELD_READ,
        /** A {@code new} with one constructor, as a static method that returns the object. */
        CREATION,
        /** The static initialiser. Every class lists one, as only its file tells whether it has any. */
        INITIALIZER,
        BRIDGE,
        ABSTRACT,
        /** Stands for the class's calls of {@code clone()}, which copy the field that holds an object's hooks. */
        COPIES
    }

    static MemberInfo ofField(Kind kind, int access, String name, String type) {
        return new MemberInfo(kind, access & 0xFFFF, name, kind == Kind.FIELD_READ ? "()" + type : "(" + type + ")V");
    }

    static MemberInfo ofMethod(int access, String name, String descriptor) {
        Kind kind = (access & SYNTHETIC_BRIDGE) == SYNTHETIC_BRIDGE
                ? Kind.BRIDGE
                : Modifier.isAbstract(access) ? Kind.ABSTRACT : Kind.BODY;
        return new MemberInfo(kind, access & 0xFFFF, name, descriptor);
    }
}
