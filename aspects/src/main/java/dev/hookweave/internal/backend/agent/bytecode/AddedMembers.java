package dev.hookweave.internal.backend.agent.bytecode;

/** Members that a class was given as it loaded. The JVM demands them again of each redefinition. */
public interface AddedMembers {
    /** Returns the class file with those members. */
    byte[] apply(byte[] bytes);
}
