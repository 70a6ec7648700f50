package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.spi.Weaving;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The name of classes that need not be loaded. A nested class may be written with a dot or with a dollar. */
public record ClassName(String text) {
    public ClassName {
        for (String part : Objects.requireNonNull(text, "the name of the class to hook is null")
                .split("\\.", -1)) {
            if (part.isEmpty()
                    || part.chars().anyMatch(c -> "/;[]*()<>".indexOf(c) >= 0 || Character.isWhitespace(c))) {
                throw new HookException("\"" + text + "\" is not the name of a class. Write it in full, as in"
                        + " com.acme.Cart, or use Hooks.matching for a pattern.");
            }
        }
    }

    /** It takes a binary or an internal name, and may be asked while a class loads. */
    public boolean matches(String name) {
        boolean same = name.length() == text.length();
        for (int at = text.length() - 1; same && at >= 0; at--) {
            char found = name.charAt(at);
            same = found == text.charAt(at) || (text.charAt(at) == '.' && (found == '$' || found == '/'));
        }
        return same;
    }

    /** Whether the two can name one class. */
    public boolean isSameAs(ClassName other) {
        return text.replace('$', '.').equals(other.text.replace('$', '.'));
    }

    /** The class that the loader has by this name, or null. This loads it, and does not initialise it. */
    public @Nullable Class<?> in(@Nullable ClassLoader loader) {
        StringBuilder name = new StringBuilder(text);
        for (int dot = text.length(); dot >= 0 && !ClassFiles.isUnsafeToAsk(loader); dot = name.lastIndexOf(".")) {
            if (dot < text.length()) {
                name.setCharAt(dot, '$');
            }
            try {
                return Class.forName(name.toString(), false, loader);
            } catch (ClassNotFoundException | LinkageError | RuntimeException notThere) {
                // It may be nested one level deeper.
            }
        }
        return null;
    }

    /** The classes that are loaded now, after this thread's loader and the system's have been asked for theirs. */
    public List<Class<?>> present() {
        var unused = in(Thread.currentThread().getContextClassLoader());
        unused = in(ClassLoader.getSystemClassLoader());
        return Arrays.stream(Weaving.get().loadedClasses())
                .filter(type -> matches(type.getName()))
                .toList();
    }

    @Override
    public String toString() {
        return text;
    }
}
