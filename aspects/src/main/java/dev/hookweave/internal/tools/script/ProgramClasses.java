package dev.hookweave.internal.tools.script;

import dev.hookweave.internal.platform.JdkNames;
import java.io.File;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes of the program in this JVM: the loaders that a script links against, and the files behind them. */
public final class ProgramClasses {
    static final String HOOKWEAVE = "dev.hookweave.";

    /** Those that are asked for a class, in this order. */
    final List<ProgramLoader> loaders;

    private final Set<String> files = new LinkedHashSet<>();

    /** The compiler takes a class from the first of the sources that has one of its name. */
    private ProgramClasses(List<ProgramLoader> loaders, List<ProgramLoader> sources) {
        this.loaders = loaders;
        sources.forEach(source -> files.addAll(source.files));
    }

    /** Those that one loader sees. */
    public static ProgramClasses of(ClassLoader loader) {
        List<ProgramLoader> sources = new ArrayList<>(List.of(system()));
        for (ClassLoader each = loader; each != null; each = each.getParent()) {
            sources.add(ProgramLoader.keeping(each));
        }
        return new ProgramClasses(List.of(sources.get(1)), sources);
    }

    /** Those of every loader that has defined one of these classes and of its parents, the system class loader's first. */
    public static ProgramClasses behind(Class<?>[] loaded) {
        List<ProgramLoader> loaders = new ArrayList<>(List.of(system()));
        IdentityHashMap<ClassLoader, ProgramLoader> known = new IdentityHashMap<>();
        known.put(ClassLoader.getSystemClassLoader(), loaders.get(0));
        Set<Object> domains = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Class<?> type : loaded) {
            ClassLoader loader = type.getClassLoader();
            if (loader == null || !belongsToProgram(loader)) {
                continue;
            }
            for (ClassLoader each = loader; each != null && !known.containsKey(each); each = each.getParent()) {
                ProgramLoader found = new ProgramLoader(each);
                known.put(each, found);
                if (belongsToProgram(each)) {
                    loaders.add(found);
                }
            }
            ProgramLoader definer = known.get(loader);
            if (definer != null && domains.add(type.getProtectionDomain())) {
                definer.addSource(type.getProtectionDomain());
            }
        }
        return new ProgramClasses(loaders, loaders);
    }

    /** Those that the one loader sees whose description holds the text. */
    public ProgramClasses seenBy(String text) throws ScriptException {
        List<ProgramLoader> chosen = loaders.stream()
                .filter(loader -> loader.toString().contains(text))
                .toList();
        if (chosen.size() != 1) {
            throw new ScriptException((chosen.isEmpty()
                            ? "No class loader's description holds"
                            : "Several class loaders' descriptions hold")
                    + " '" + text + "'. Give --loader a part of just one of these:"
                    + list(chosen.isEmpty() ? loaders : chosen));
        }
        List<ProgramLoader> sources = new ArrayList<>();
        for (ClassLoader each = chosen.get(0).get(); each != null; each = each.getParent()) {
            sources.addAll(standingFor(each));
        }
        sources.addAll(loaders); // A loader may take classes from others than its parents.
        return new ProgramClasses(chosen, sources);
    }

    /** The absolute paths of directories, archives and launched source files. Some may not exist. */
    public List<String> files() {
        return List.copyOf(files);
    }

    /** The loader that is asked first. */
    public @Nullable ClassLoader firstLoader() {
        return loaders.get(0).get();
    }

    /** The class from the first loader that has one of that name. Hookweave's are the agent's, whatever copy a loader has. */
    public Class<?> load(String name) throws ClassNotFoundException {
        if (name.startsWith(HOOKWEAVE)) {
            try {
                return Class.forName(name, false, ProgramClasses.class.getClassLoader());
            } catch (ClassNotFoundException onlyInItsPackage) {
                // The program's loaders may have it.
            }
        }
        for (ProgramLoader loader : loaders) {
            Class<?> type = loader.load(name);
            if (type != null) {
                return type;
            }
        }
        throw new ClassNotFoundException(name);
    }

    /** The resource from the first loader that has one of that name. */
    @Nullable
    InputStream open(String path) {
        for (ProgramLoader loader : loaders) {
            InputStream resource = loader.open(path);
            if (resource != null) {
                return resource;
            }
        }
        return null;
    }

    @SuppressWarnings("ReferenceEquality") // A loader's equals is the program's code.
    List<ProgramLoader> standingFor(@Nullable ClassLoader wanted) {
        return loaders.stream().filter(loader -> loader.get() == wanted).toList();
    }

    /** A line for each, each after a line break. */
    static String list(List<ProgramLoader> loaders) {
        return loaders.stream().map(loader -> "\n- " + loader).sorted().collect(Collectors.joining());
    }

    private static boolean belongsToProgram(ClassLoader loader) {
        String kind = loader.getClass().getName();
        return !JdkNames.isGenerated(kind.replace('.', '/')) && !kind.startsWith(HOOKWEAVE + "internal.");
    }

    private static ProgramLoader system() {
        ProgramLoader system = new ProgramLoader(ClassLoader.getSystemClassLoader());
        for (String property : List.of("java.class.path", "jdk.module.path")) {
            String path = System.getProperty(property, "");
            if (path.isEmpty()) {
                continue;
            }
            for (String entry : path.split(File.pathSeparator, -1)) {
                File file = new File(entry).getAbsoluteFile();
                system.files.add(file.getPath());
                File[] modules = property.equals("jdk.module.path") ? file.listFiles() : null;
                if (modules != null) {
                    Stream.of(modules).map(File::getPath).forEach(system.files::add);
                }
            }
        }
        system.addSource(ProgramClasses.class.getProtectionDomain());
        return system;
    }
}
