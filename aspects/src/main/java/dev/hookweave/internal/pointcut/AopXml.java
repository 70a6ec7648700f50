package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.AopFile;
import dev.hookweave.internal.pointcut.model.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the bundled AspectJ does for an {@code aop.xml}. */
public final class AopXml {
    private static final String PARSER = "dev.hookweave.internal.pointcut.matcher.AopFileParser";

    private AopXml() {}

    /** As {@link AopFile.Parser#parse}. */
    public static AopFile parse(URL file) {
        if (ModuleLayer.boot().findModule("java.xml").isEmpty()) {
            throw new IllegalArgumentException(
                    file + " cannot be read without the module java.xml. Add --add-modules java.xml.");
        }
        try {
            Class<?> parser =
                    PrivateLoader.language().getClass().getClassLoader().loadClass(PARSER);
            return ((AopFile.Parser) parser.getConstructor().newInstance()).parse(file);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("AspectJ's parser is missing from Hookweave's jar", e);
        }
    }

    /**
     * Whether a class matches a type pattern. It reads class files, and loads no class of the program.
     *
     * @param classFile the bytes of the class if they are at hand, or null
     */
    public static boolean matches(String typePattern, ClassLoader loader, String name, byte @Nullable [] classFile) {
        try (Language.Types types = PrivateLoader.language().open(new Resources(loader, name, classFile))) {
            return types.matches(typePattern, name);
        }
    }

    /** AspectJ's own jar, which holds its runtime too. */
    public static InputStream weaverJar() {
        return Objects.requireNonNull(PrivateLoader.class.getResourceAsStream(PrivateLoader.WEAVER));
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Resources(ClassLoader loader, String given, byte @Nullable [] classFile) implements Language.Files {
        @Override
        public byte @Nullable [] named(String name) {
            try {
                return classFile != null && name.equals(given)
                        ? ClassHeader.of(classFile, false)
                        : KeptHeaders.shared().read(loader, name);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public byte @Nullable [] asLoaded(Class<?> type) {
            return null;
        }
    }
}
