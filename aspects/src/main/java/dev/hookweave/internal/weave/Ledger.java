package dev.hookweave.internal.weave;

import org.jspecify.annotations.Nullable;

/** The entries of the classes that weaving has had to do with. */
final class Ledger {
    private final LoaderMap<WovenClass> entries = new LoaderMap<>();

    WovenClass entry(Class<?> type) {
        return entry(type.getClassLoader(), internalName(type));
    }

    WovenClass entry(@Nullable ClassLoader loader, String name) {
        WovenClass known = entries.get(loader, name);
        return known != null ? known : entries.putIfAbsent(loader, name, new WovenClass(loader, name));
    }

    @Nullable
    WovenClass find(Class<?> type) {
        return find(type.getClassLoader(), internalName(type));
    }

    @Nullable
    WovenClass find(@Nullable ClassLoader loader, String name) {
        return entries.get(loader, name);
    }

    private static String internalName(Class<?> type) {
        return type.getName().replace('.', '/');
    }
}
