package dev.hookweave.internal.pointcut;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/**
 * The {@linkplain ClassHeader headers} of the classes that pointcuts need. A method is often matched in its first call,
 * on a thread where the program may forbid I/O. So the files are read ahead, when a class loads or a hook is registered.
 * All pointcuts share one instance, which goes with the last of them.
 */
public final class KeptHeaders {
    private record OfLoader(Map<String, byte[]> headers, Set<String> readAhead) {}

    private static WeakReference<@Nullable KeptHeaders> shared = new WeakReference<>(null);

    /** The key is the loader's unnamed module, whose hashCode no user can override. */
    private final Map<Module, OfLoader> loaders = new WeakHashMap<>();

    /** The names that were looked up to resolve a pointcut, which each further loader will be asked for too. */
    final Set<String> namedByPointcuts = ConcurrentHashMap.newKeySet();

    /** Whether a class's own header is wanted even if its name decides the match. */
    volatile boolean wantsParameterNames;

    private KeptHeaders() {}

    static synchronized KeptHeaders shared() {
        KeptHeaders headers = shared.get();
        if (headers == null) {
            headers = new KeptHeaders();
            shared = new WeakReference<>(headers);
        }
        return headers;
    }

    /** From now on, and while the result is held, {@link #kept} knows each class that a new pointcut may match. */
    public static KeptHeaders withParameterNames() {
        KeptHeaders headers = shared();
        headers.wantsParameterNames = true;
        return headers;
    }

    /** The class's declarations, or null if they have not been read. It asks no class loader. */
    public @Nullable AnnotatedClass kept(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        byte[] header = loader == null ? null : of(loader).headers.get(type.getName());
        return header == null ? null : AnnotatedClass.of(header);
    }

    /** Null if the loader has no such file. */
    byte @Nullable [] read(ClassLoader loader, String name) throws IOException {
        byte[] header = of(loader).headers.get(name);
        if (header != null) {
            return header;
        }
        String path = name.replace('.', '/') + ".class";
        // The JDK's core is in an image that is mapped into memory, so nothing of it needs keeping.
        try (InputStream core =
                        name.startsWith("java.") ? Object.class.getModule().getResourceAsStream(path) : null;
                InputStream in = core != null ? core : loader.getResourceAsStream(path)) {
            return in == null ? null : in == core ? in.readAllBytes() : keep(loader, name, in.readAllBytes());
        }
    }

    byte[] keep(ClassLoader loader, String name, byte[] classFile) {
        Map<String, byte[]> headers = of(loader).headers;
        byte[] header = headers.get(name);
        if (header == null) {
            header = ClassHeader.of(classFile);
            headers.put(name, header);
        }
        return header;
    }

    /** Reads all that the matcher can come to from these methods of a class, and from those that they override. */
    void readAhead(ClassLoader loader, String owner, Predicate<String> methods) throws IOException {
        Deque<String> related = new ArrayDeque<>(namedByPointcuts);
        Deque<String> lineage = new ArrayDeque<>(Set.of(owner));
        Set<String> seen = new HashSet<>();
        while (!lineage.isEmpty()) {
            String name = lineage.pop();
            byte[] header = isCore(name) || !seen.add(name) ? null : read(loader, name);
            if (header != null) {
                related.addAll(ClassHeader.typesIn(header, methods));
                ClassReader reader = new ClassReader(header);
                lineage.add(reader.getSuperName().replace('/', '.'));
                for (String implemented : reader.getInterfaces()) {
                    lineage.add(implemented.replace('/', '.'));
                }
            }
        }
        // A type counts as done only when all are, as another thread may be about to call a method that needs it.
        Set<String> done = of(loader).readAhead;
        while (!related.isEmpty()) {
            String name = related.pop();
            byte[] header = done.contains(name) || !seen.add(name) || isCore(name) ? null : read(loader, name);
            if (header != null) {
                related.addAll(ClassHeader.typesIn(header, null));
            }
        }
        done.addAll(seen);
    }

    private static boolean isCore(String name) {
        int lastDot = name.lastIndexOf('.');
        return lastDot > 0 && Object.class.getModule().isExported(name.substring(0, lastDot));
    }

    private synchronized OfLoader of(ClassLoader loader) {
        OfLoader known = loaders.get(loader.getUnnamedModule());
        if (known == null) {
            known = new OfLoader(new ConcurrentHashMap<>(), ConcurrentHashMap.newKeySet());
            loaders.put(loader.getUnnamedModule(), known);
        }
        return known;
    }
}
