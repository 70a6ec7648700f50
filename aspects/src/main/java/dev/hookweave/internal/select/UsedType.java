package dev.hookweave.internal.select;

import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.spi.Weaving;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class that an instruction names, and that need not be loaded. */
final class UsedType implements TypeOutline {
    private final String name;
    private final @Nullable ClassLoader loader;
    private @Nullable Set<String> lineage;
    private boolean read;

    UsedType(String name, @Nullable ClassLoader loader) {
        this.name = name;
        this.loader = loader;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable ClassLoader loader() {
        return loader;
    }

    @Override
    public byte @Nullable [] classFile() {
        return null;
    }

    @Override
    public @Nullable Set<String> supertypes() {
        if (!read) {
            lineage = Weaving.get().lineage(loader, name);
            read = true;
        }
        return lineage;
    }

    @Override
    public boolean mayMention(String text) {
        return true;
    }
}
