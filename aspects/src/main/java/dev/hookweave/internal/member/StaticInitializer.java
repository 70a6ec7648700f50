package dev.hookweave.internal.member;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;

/** What a call gives as its member in a static initialiser, for which reflection has no type. */
record StaticInitializer(Class<?> type) implements Member {
    @Override
    public Class<?> getDeclaringClass() {
        return type;
    }

    @Override
    public String getName() {
        return "<clinit>";
    }

    @Override
    public int getModifiers() {
        return Modifier.STATIC;
    }

    @Override
    public boolean isSynthetic() {
        return false;
    }

    @Override
    public String toString() {
        return "static " + type.getName() + ".<clinit>()";
    }
}
