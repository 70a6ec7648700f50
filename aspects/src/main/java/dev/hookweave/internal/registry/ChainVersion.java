package dev.hookweave.internal.registry;

import dev.hookweave.internal.member.Declared;

/** Stands for the class-wide hooks of one member between two changes. An object's chain holds for one version. */
class ChainVersion {
    final Declared member;

    ChainVersion(Declared member) {
        this.member = member;
    }
}
