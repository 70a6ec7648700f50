package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.AspectFile;
import dev.hookweave.internal.pointcut.model.Language;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.WeakHashMap;

/** The way into the private loader. It keeps a softly held world for each class loader that it is asked about. */
public final class WeaverLanguage implements Language {
    // A thread takes a world out while it uses it: a world reads through a class loader, so no lock may be held.
    // The key is the loader's unnamed module, whose hashCode no user can override.
    private final Map<Module, Deque<SoftReference<LoaderWorld>>> spare = new WeakHashMap<>();

    @Override
    public Term parse(NameScope scope) {
        byte[] compiled = scope.compiled();
        return compiled == null
                ? new TermReader(scope).read()
                : new CompiledTerms(scope).term(BinaryForm.read(compiled));
    }

    @Override
    public AspectFile aspect(Files files, String holder, String aspect) {
        try (WorldLease lease = WorldLease.take(new ArrayDeque<>(), files)) {
            return new CompiledAspect(lease.world, holder, aspect).read();
        }
    }

    @Override
    public Types open(Files files) {
        ClassLoader reader = files.loader();
        Deque<SoftReference<LoaderWorld>> worlds;
        synchronized (spare) {
            worlds = spare.get(reader.getUnnamedModule());
            if (worlds == null) {
                worlds = new ArrayDeque<>();
                spare.put(reader.getUnnamedModule(), worlds);
            }
        }
        return WorldLease.take(worlds, files);
    }
}
