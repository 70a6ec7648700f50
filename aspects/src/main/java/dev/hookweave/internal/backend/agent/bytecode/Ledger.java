package dev.hookweave.internal.backend.agent.bytecode;

import org.jspecify.annotations.Nullable;

/** The entries of the classes that weaving has had to do with. */
public final class Ledger {
    private final LoaderMap<WovenClass> entries = new LoaderMap<>();

    public WovenClass entry(Class<?> type) {
        return entry(type.getClassLoader(), internalName(type));
    }

    public WovenClass entry(@Nullable ClassLoader loader, String name) {
        WovenClass known = entries.get(loader, name);
        return known != null ? known : entries.putIfAbsent(loader, name, new WovenClass(loader, name));
    }

    @Nullable
    public WovenClass find(Class<?> type) {
        return find(type.getClassLoader(), internalName(type));
    }

    @Nullable
    public WovenClass find(@Nullable ClassLoader loader, String name) {
        return entries.get(loader, name);
    }

    private static String internalName(Class<?> type) {
        return type.getName().replace('.', '/');
    }
}
