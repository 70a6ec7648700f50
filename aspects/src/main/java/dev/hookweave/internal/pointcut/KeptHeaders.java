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
    private static final class OfLoader {
        final Map<String, byte[]> headers = new ConcurrentHashMap<>();
        final Set<String> withNames = ConcurrentHashMap.newKeySet();

        /** The classes for which all is kept that their own declarations name, and all that their methods' do. */
        final Set<String> declarationsDone = ConcurrentHashMap.newKeySet();

        final Set<String> methodsDone = ConcurrentHashMap.newKeySet();

        final TypeAnnotations annotations = new TypeAnnotations();
    }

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
        boolean named = loader != null && of(loader).withNames.contains(type.getName());
        byte[] header = loader != null && named ? of(loader).headers.get(type.getName()) : null;
        return header == null ? null : AnnotatedClass.of(header);
    }

    /** Null if the loader has no such file. */
    byte @Nullable [] read(ClassLoader loader, String name) throws IOException {
        byte[] header = of(loader).headers.get(name);
        if (header != null) {
            return header;
        }
        byte[] classFile = classFile(loader, name);
        // The JDK's core is in an image that is mapped into memory, so nothing of it needs keeping.
        return classFile == null || isCore(name) ? classFile : keep(loader, name, classFile);
    }

    byte[] keep(ClassLoader loader, String name, byte[] classFile) {
        byte[] header = ClassHeader.of(classFile, false);
        byte[] earlier = of(loader).headers.putIfAbsent(name, header);
        return earlier != null ? earlier : header;
    }

    /** Keeps the header of a class that a pointcut may match, whose bytes are given if it is loading. */
    public void keepMatched(ClassLoader loader, String name, byte @Nullable [] loading) throws IOException {
        OfLoader kept = of(loader);
        boolean withNames = wantsParameterNames;
        if (withNames ? kept.withNames.contains(name) : kept.headers.containsKey(name)) {
            return;
        }
        byte[] classFile = loading != null ? loading : classFile(loader, name);
        if (classFile != null && withNames) {
            kept.headers.put(name, ClassHeader.of(classFile, true));
            kept.withNames.add(name);
        } else if (classFile != null) {
            keep(loader, name, classFile);
        }
    }

    /** The same for a class whose member a matching use names. */
    void keepUsed(ClassLoader loader, String name) throws IOException {
        if (!isCore(name)) {
            keepMatched(loader, name, null);
        }
    }

    /** Reads all that the matcher can come to from these methods of a class, and from those that they override. */
    void readAhead(ClassLoader loader, String owner, Predicate<String> methods) throws IOException {
        OfLoader kept = of(loader);
        Deque<String> related = new ArrayDeque<>(namedByPointcuts);
        Deque<String> lineage = new ArrayDeque<>(Set.of(owner));
        Set<String> seen = new HashSet<>();
        Set<String> whole = new HashSet<>();
        while (!lineage.isEmpty()) {
            String name = lineage.pop();
            byte[] header = isCore(name) || !seen.add(name) ? null : read(loader, name);
            if (header != null) {
                ClassReader reader = new ClassReader(header);
                boolean done = kept.methodsDone.contains(name)
                        && !(methods instanceof UsedNames)
                        && !(name.equals(owner) && methods.test("<init>"));
                if (!done && NamedTypes.addAll(reader, methods, related)) {
                    whole.add(name);
                }
                lineage.add(reader.getSuperName().replace('/', '.'));
                for (String implemented : reader.getInterfaces()) {
                    lineage.add(implemented.replace('/', '.'));
                }
            }
        }
        while (!related.isEmpty()) {
            String name = related.pop();
            boolean done = kept.declarationsDone.contains(name) || !seen.add(name) || isCore(name);
            byte[] header = done ? null : read(loader, name);
            if (header != null) {
                NamedTypes.addAll(new ClassReader(header), null, related);
            }
        }
        // A type counts as done only when all are, as another thread may be about to call a method that needs it.
        kept.declarationsDone.addAll(seen);
        kept.methodsDone.addAll(whole);
    }

    TypeAnnotations annotationsIn(ClassLoader loader) {
        return of(loader).annotations;
    }

    static byte @Nullable [] classFile(ClassLoader loader, String name) throws IOException {
        String path = name.replace('.', '/') + ".class";
        try (InputStream in =
                isCore(name) ? Object.class.getModule().getResourceAsStream(path) : loader.getResourceAsStream(path)) {
            return in == null ? null : in.readAllBytes();
        }
    }

    private static boolean isCore(String name) {
        int lastDot = name.lastIndexOf('.');
        return lastDot > 0 && Object.class.getModule().isExported(name.substring(0, lastDot));
    }

    private synchronized OfLoader of(ClassLoader loader) {
        OfLoader known = loaders.get(loader.getUnnamedModule());
        if (known == null) {
            known = new OfLoader();
            loaders.put(loader.getUnnamedModule(), known);
        }
        return known;
    }
}
