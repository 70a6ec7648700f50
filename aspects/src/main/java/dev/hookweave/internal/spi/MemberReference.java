package dev.hookweave.internal.spi;

/** A field or method that a class's constant pool names, by the internal name of a class that has it. */
public record MemberReference(String owner, String name, boolean isField) {}
