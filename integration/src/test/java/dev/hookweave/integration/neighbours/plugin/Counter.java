package dev.hookweave.integration.neighbours.plugin;

import java.util.function.IntSupplier;

/** Names only JDK types, so any loader can define it. */
public final class Counter implements IntSupplier {
    private int count;

    @Override
    public int getAsInt() {
        return ++count;
    }
}
