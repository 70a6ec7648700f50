package dev.hookweave.internal.backend.agent.scope;

import dev.hookweave.internal.platform.JdkNames;
import dev.hookweave.internal.platform.Launch;
import dev.hookweave.internal.spi.Origins;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Outcome.Status;
import java.io.File;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides from a class's name and origin what it is to Hookweave. It never calls a class loader. */
public final class Scope {
    private static final Outcome LIBRARY = Outcome.of(Status.LIBRARY, "");
    private static final Outcome JDK = Outcome.of(Status.JDK, "");
    private static final Outcome HOOKWEAVE = Outcome.of(Status.HOOKWEAVE, "");
    private static final Outcome FROM_DIRECTORY = Outcome.of(Status.OWN, "it was loaded from a directory");

    /** An array, as each class that loads goes through it several times, long before the JIT runs. */
    private volatile Rule[] rules = {};

    private final Application application = new Application(new Launch());

    public void add(List<Rule> more) {
        List<Rule> all = new ArrayList<>(List.of(rules));
        for (Rule rule : more) {
            rule.warnIfItNamesTheJdk();
            all.add(rule);
        }
        rules = all.toArray(new Rule[0]);
    }

    public Outcome verdict(
            @Nullable ClassLoader loader, Module module, String name, @Nullable ProtectionDomain domain) {
        if (Origins.isHookweave(loader, name, domain)) {
            return HOOKWEAVE;
        }
        return Origins.isJdk(loader, module, name) && !Origins.isProxy(name) && find(Rule.Kind.EXCLUDE, name) == null
                ? JDK
                : verdict(name, domain);
    }

    /**
     * Whether a superclass is, or is about to be, loaded as the user's own. The JVM loads it only after the subclass has
     * been transformed. In doubt the answer is no, which costs the subclass a spare field at worst.
     */
    public boolean expectsOwn(String superName, @Nullable ProtectionDomain subclassDomain) {
        if (JdkNames.mayBeJdk(superName) || superName.startsWith("dev/hookweave/")) {
            return false;
        }
        return verdict(superName, null).status() == Status.OWN
                || (verdict(superName, subclassDomain).status() == Status.OWN
                        && holds(location(subclassDomain), superName));
    }

    private Outcome verdict(String name, @Nullable ProtectionDomain domain) {
        Rule exclusion = find(Rule.Kind.EXCLUDE, name);
        if (exclusion != null) {
            return exclusion.outcome;
        }
        if (Origins.isProxy(name)) {
            return Outcome.of(Status.PROXY, "");
        }
        for (Rule rule : rules) {
            if (rule.kind != Rule.Kind.CALLS && rule.covers(name)) {
                return rule.outcome;
            }
        }
        Outcome inApplication = application.verdict(name);
        if (inApplication != null) {
            return inApplication;
        }
        return isUserDirectory(location(domain)) ? FROM_DIRECTORY : LIBRARY;
    }

    public boolean excludes(String name) {
        return find(Rule.Kind.EXCLUDE, name) != null;
    }

    public boolean selects(Rule.Kind kind, String name) {
        return find(kind, name) != null && !excludes(name) && !JdkNames.isJdk(name);
    }

    /** The classes in which {@code calls=} names a method of this name. A slash may stand before a nested one's name. */
    public List<String> classesUnderCalls(String method) {
        List<String> classes = new ArrayList<>(0);
        for (Rule rule : rules) {
            String type = rule.classOf(method);
            if (type != null) {
                classes.add(type);
            }
        }
        return classes;
    }

    public boolean uses(Rule.Kind kind) {
        for (Rule rule : rules) {
            if (rule.kind == kind) {
                return true;
            }
        }
        return false;
    }

    public void noteLoaded(String name) {
        for (Rule rule : rules) {
            rule.noteLoaded(name);
        }
    }

    public List<String> unmatchedOptions() {
        List<String> unmatched = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.mayBeMisspelt()) {
                unmatched.add(rule.toString());
            }
        }
        return unmatched;
    }

    /** The JDK's class of that name, loaded now, or null. */
    public static @Nullable Class<?> jdkClass(String name) {
        try {
            return JdkNames.mayBeJdk(name)
                    ? Class.forName(name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader())
                    : null;
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    private static boolean holds(@Nullable URL directory, String name) {
        try {
            return directory != null
                    && directory.getProtocol().equals("file")
                    && new File(new File(directory.toURI()), name + ".class").isFile();
        } catch (java.net.URISyntaxException | IllegalArgumentException e) {
            return false;
        }
    }

    private static @Nullable URL location(@Nullable ProtectionDomain domain) {
        CodeSource source = domain == null ? null : domain.getCodeSource();
        return source == null ? null : source.getLocation();
    }

    private @Nullable Rule find(Rule.Kind kind, String name) {
        for (Rule rule : rules) {
            if (rule.kind == kind && rule.covers(name)) {
                return rule;
            }
        }
        return null;
    }

    /** A directory, the classes directory inside an executable jar or a web archive, or a launched source file. */
    private static boolean isUserDirectory(@Nullable URL location) {
        if (location == null) {
            return false;
        }
        String path = location.getPath();
        return location.getProtocol().equals("file")
                ? path.endsWith("/") || path.endsWith(".java")
                : path.contains("BOOT-INF/classes") || path.contains("WEB-INF/classes");
    }
}
