package dev.hookweave.internal.select;

import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.pointcut.Surroundings;
import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Weaving;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A loaded class, as a pointcut's quick test sees it. */
public final class LoadedOutline implements Caller {
    /** What the pointcut matcher may ask of the running JVM. */
    public static final Surroundings JVM = new Surroundings() {
        @Override
        public byte @Nullable [] classFile(Class<?> type) {
            return Weaving.get().classFile(type);
        }

        @Override
        public List<ClassLoader> loaders() {
            Set<ClassLoader> loaders = Collections.newSetFromMap(new IdentityHashMap<>());
            for (Class<?> type : Weaving.get().loadedClasses()) {
                if (!loaders.contains(type.getClassLoader())
                        && Weaving.get().outcome(type).isOrdinary()) {
                    loaders.add(type.getClassLoader());
                }
            }
            return new ArrayList<>(loaders);
        }
    };

    private final Class<?> type;

    public LoadedOutline(Class<?> type) {
        this.type = type;
    }

    @Override
    public String name() {
        return type.getName();
    }

    @Override
    public @Nullable ClassLoader loader() {
        return type.getClassLoader();
    }

    @Override
    public byte @Nullable [] classFile() {
        return null;
    }

    @Override
    public Set<String> supertypes() {
        Set<String> names = new HashSet<>();
        for (Class<?> supertype : Declarations.supertypes(type)) {
            if (supertype != type) {
                names.add(supertype.getName());
            }
        }
        return names;
    }

    @Override
    public boolean mayReadFiles() {
        return !ClassFiles.isUnsafeToAsk(loader());
    }

    @Override
    public boolean mayMention(String text) {
        // This may run in a method's first call, so the file is read only if the JVM does not tell.
        List<String> constants = Internals.isProvided() ? Internals.get().utf8Constants(type) : null;
        if (constants != null) {
            return String.join("\n", constants).contains(text);
        }
        byte[] bytes = ClassFiles.resource(type);
        return bytes == null
                || new String(bytes, StandardCharsets.ISO_8859_1)
                        .contains(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    @Override
    public List<MemberReference> references() {
        return Weaving.get().references(type);
    }

    @Override
    public List<String> methodNames() {
        return Declarations.of(type).members.stream().map(member -> member.name).toList();
    }
}
