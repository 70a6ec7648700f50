package dev.hookweave.internal.registry.objects;

import dev.hookweave.internal.member.Declared;

/** Stands for the class-wide hooks of one member between two changes. An object's chain holds for one version. */
public class ChainVersion {
    final Declared member;

    public ChainVersion(Declared member) {
        this.member = member;
    }
}
