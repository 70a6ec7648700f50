package dev.hookweave.internal.backend.agent.loading;

import dev.hookweave.internal.backend.agent.bytecode.ClassScan;
import dev.hookweave.internal.backend.agent.hierarchy.Hierarchy;
import dev.hookweave.internal.member.ClassFiles;
import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.MemberReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class that is being loaded, as a hook's quick test sees it. */
final class LoadingClass implements Caller {
    private final @Nullable ClassLoader loader;
    private final String name;
    private final byte[] bytes;
    private @Nullable Hierarchy hierarchy;
    private @Nullable Set<String> known;
    private boolean complete;
    private @Nullable String text;

    LoadingClass(@Nullable ClassLoader loader, String internalName, byte[] bytes) {
        this.loader = loader;
        this.bytes = bytes;
        this.name = internalName.replace('/', '.');
    }

    /** Made on first need, as a pointcut rejects most classes by their name. */
    Hierarchy hierarchy() {
        hierarchy = hierarchy != null ? hierarchy : new Hierarchy(loader, bytes);
        return hierarchy;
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
    public byte[] classFile() {
        return bytes;
    }

    @Override
    public @Nullable Set<String> supertypes() {
        Set<String> found = knownSupertypes();
        return complete ? found : null;
    }

    @Override
    public boolean mayReadFiles() {
        return !ClassFiles.isUnsafeToAsk(loader);
    }

    @Override
    public boolean mayMention(String wanted) {
        text = text != null ? text : new String(bytes, 0, hierarchy().scan.header, StandardCharsets.ISO_8859_1);
        return text.contains(new String(wanted.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    /** The binary names of the supertypes as far as they can be found, each superclass before those above it. */
    Set<String> knownSupertypes() {
        if (known == null) {
            Set<String> found = new LinkedHashSet<>();
            complete = hierarchy().collect(hierarchy().scan.name(), found);
            known = new LinkedHashSet<>();
            for (String type : found) {
                known.add(type.replace('/', '.'));
            }
            known.remove(name);
        }
        return known;
    }

    @Override
    public List<MemberReference> references() {
        return hierarchy().scan.references();
    }

    @Override
    public List<String> methodNames() {
        List<String> names = new ArrayList<>();
        for (ClassScan.DeclaredMethod method : hierarchy().scan.methods()) {
            names.add(method.name());
        }
        return names;
    }
}
