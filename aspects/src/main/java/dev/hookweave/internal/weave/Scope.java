package dev.hookweave.internal.weave;

import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.Outcome.Status;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Decides from a class's name and origin whether it is woven. It never calls a class loader. */
public final class Scope {
    private static final List<String> PROXY_MARKS = List.of(
            "CGLIB$$",
            "$$EnhancerBy",
            "$$FastClassBy",
            "$$_jvst",
            "$ByteBuddy$",
            "$MockitoMock$",
            "$HibernateProxy",
            "$Proxy$_$$_Weld");
    private static final List<String> JDK_PREFIXES =
            List.of("java/", "javax/", "jdk/", "sun/", "com/sun/", "org/w3c/dom/", "org/xml/sax/", "org/ietf/");
    private static final Outcome NOT_INCLUDED = Outcome.of(Status.NOT_INCLUDED, "");
    private static final Outcome FROM_DIRECTORY = Outcome.of(Status.WOVEN, "it was loaded from a directory");

    private final List<Rule> rules = new CopyOnWriteArrayList<>();
    private final @Nullable Rule mainPackage;
    private final Outcome inMainPackage;

    public Scope(@Nullable String mainPackage) {
        this.mainPackage = mainPackage == null ? null : new Rule(Rule.Kind.INCLUDE, mainPackage);
        this.inMainPackage = Outcome.of(Status.WOVEN, "it is in the main class's package, " + mainPackage);
    }

    void add(List<Rule> more) {
        rules.addAll(more);
    }

    /** What should become of a class that is not the JDK's. A woven verdict has no members yet. */
    Outcome verdict(String name, @Nullable ProtectionDomain domain) {
        if (isProxy(name)) {
            return Outcome.of(Status.PROXY, "");
        }
        Rule exclusion = find(Rule.Kind.EXCLUDE, name);
        if (exclusion != null) {
            return Outcome.of(Status.EXCLUDED, exclusion.toString());
        }
        for (Rule rule : rules) {
            if (rule.covers(name)) {
                return Outcome.of(Status.WOVEN, "it matches " + rule);
            }
        }
        if (mainPackage != null && mainPackage.covers(name)) {
            return inMainPackage;
        }
        return isUserDirectory(location(domain)) ? FROM_DIRECTORY : NOT_INCLUDED;
    }

    boolean selects(Rule.Kind kind, String name) {
        return find(kind, name) != null && find(Rule.Kind.EXCLUDE, name) == null;
    }

    boolean uses(Rule.Kind kind) {
        for (Rule rule : rules) {
            if (rule.kind == kind) {
                return true;
            }
        }
        return false;
    }

    void noteLoaded(String name) {
        for (Rule rule : rules) {
            rule.noteLoaded(name);
        }
    }

    List<String> unmatchedOptions() {
        List<String> unmatched = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.kind != Rule.Kind.EXCLUDE && !rule.hasMatched()) {
                unmatched.add(rule.toString());
            }
        }
        return unmatched;
    }

    /** The JDK's tools, and the accessors that it generates for reflection, are outside its own two loaders. */
    static boolean isJdk(@Nullable ClassLoader loader, Module module, String name) {
        return loader == null
                || loader == ClassLoader.getPlatformClassLoader()
                || name.startsWith("jdk/internal/")
                || name.startsWith("sun/reflect/")
                || (module.getLayer() == ModuleLayer.boot() && module.getName().startsWith("jdk."));
    }

    /** For a class that is not loaded yet. True also of the few libraries that share a prefix with the JDK. */
    static boolean mayBeJdk(String name) {
        for (String prefix : JDK_PREFIXES) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    static @Nullable URL location(@Nullable ProtectionDomain domain) {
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

    private static boolean isProxy(String name) {
        if (name.indexOf('$') < 0) {
            return false;
        }
        for (String mark : PROXY_MARKS) {
            if (name.contains(mark)) {
                return true;
            }
        }
        return name.startsWith("$Proxy", name.lastIndexOf('/') + 1);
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
