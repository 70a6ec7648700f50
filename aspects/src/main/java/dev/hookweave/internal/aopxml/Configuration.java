package dev.hookweave.internal.aopxml;

import dev.hookweave.internal.pointcut.model.AopFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** What all the files of one class loader say together. It does not keep that loader alive. */
final class Configuration {
    /** The key is the loader's unnamed module, whose hashCode no user can override. */
    private static final Map<Module, Configuration> KNOWN = new WeakHashMap<>();

    /** Whether its aspects have been attached or refused. */
    volatile boolean settled;

    private final TypePatterns classes;
    private final boolean weavesJavax;

    /** By their dotted names, in the order of the files. */
    private final Map<String, Listing> aspects = new LinkedHashMap<>();

    Configuration(List<AopFile> files) {
        List<AopFile.Patterns> ofWeaver = new ArrayList<>();
        List<AopFile.Patterns> ofAspects = new ArrayList<>();
        boolean javax = false;
        for (AopFile file : files) {
            ofWeaver.add(file.classes());
            ofAspects.add(file.aspectsWanted());
            javax |= file.weaverOptions().contains("weaveJavaxPackages=true");
        }
        this.classes = new TypePatterns(ofWeaver, true);
        this.weavesJavax = javax;
        TypePatterns wanted = new TypePatterns(ofAspects, false);
        for (AopFile file : files) {
            for (AopFile.Entry entry : file.aspects()) {
                String name = TypePatterns.dotted(entry.name());
                Listing earlier = aspects.get(name);
                aspects.put(name, new Listing(earlier == null ? entry : merged(earlier.entry, entry), wanted));
            }
        }
        this.settled = aspects.isEmpty();
    }

    /** Null if the loader's files have not been read. */
    static synchronized @Nullable Configuration of(ClassLoader loader) {
        return KNOWN.get(loader.getUnnamedModule());
    }

    /** The first that is published for a loader stays. */
    void publishFor(ClassLoader loader) {
        synchronized (Configuration.class) {
            KNOWN.putIfAbsent(loader.getUnnamedModule(), this);
        }
    }

    Collection<Listing> aspects() {
        return aspects.values();
    }

    @Nullable
    Listing listingOf(String dottedName) {
        return aspects.get(dottedName);
    }

    /** Whether AspectJ's agent would weave the class. The bytes may be null. */
    boolean covers(ClassLoader loader, String name, byte @Nullable [] classFile) {
        return !name.startsWith("org.aspectj.")
                && (weavesJavax || !name.startsWith("javax."))
                && classes.hold(loader, name, classFile);
    }

    /** One file may give a scope or a requirement to an aspect that another lists. */
    private static AopFile.Entry merged(AopFile.Entry first, AopFile.Entry later) {
        return new AopFile.Entry(
                first.name(),
                first.file(),
                later.scope() != null ? later.scope() : first.scope(),
                later.requires() != null ? later.requires() : first.requires(),
                first.classFile() != null ? first.classFile() : later.classFile());
    }
}
