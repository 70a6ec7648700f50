package dev.hookweave.internal.pointcut.model;

import java.net.URL;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one {@code aop.xml} says.
 *
 * @param classes the patterns of its {@code <weaver>}
 * @param aspectsWanted the patterns of its {@code <aspects>}
 */
public record AopFile(String weaverOptions, Patterns classes, Patterns aspectsWanted, List<Entry> aspects) {
    /** AspectJ's parser, as seen from outside its class loader. */
    public interface Parser {
        /** Throws {@link IllegalArgumentException} with a sentence that names the file, the place and the fault. */
        AopFile parse(URL file);
    }

    public record Patterns(List<String> includes, List<String> excludes) {}

    /**
     * An {@code <aspect>} or a {@code <concrete-aspect>}.
     *
     * @param classFile for a concrete aspect, writes its class for a loader, or throws {@link IllegalArgumentException}
     */
    public record Entry(
            String name,
            String file,
            @Nullable String scope,
            @Nullable String requires,
            @Nullable Function<ClassLoader, byte[]> classFile) {}
}
