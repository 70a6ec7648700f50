package dev.hookweave.internal.spi;

import dev.hookweave.internal.platform.JdkNames;
import dev.hookweave.internal.pointcut.Pointcut;
import java.security.ProtectionDomain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells whose a class is, from its internal name and where it comes from. It never calls a class loader. */
public final class Origins {
    private static final List<String> PROXY_MARKS = List.of(
            "CGLIB$$",
            "$$EnhancerBy",
            "$$FastClassBy",
            "$$_jvst",
            "$ByteBuddy$",
            "$MockitoMock$",
            "$HibernateProxy",
            "$Proxy$_$$_Weld");
    private static final String JDK_PROXY = "$Proxy";

    /** The character that follows the first dollar in each mark. */
    private static final String AFTER_A_DOLLAR = afterFirstDollars();

    private static final ProtectionDomain OWN_DOMAIN = Origins.class.getProtectionDomain();
    private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

    private Origins() {}

    /** Users' classes may share Hookweave's packages, so the name alone does not tell. */
    public static boolean isHookweave(@Nullable ClassLoader loader, String name, @Nullable ProtectionDomain domain) {
        return name.startsWith(Names.RELAY)
                || (name.startsWith("dev/hookweave/")
                        && (domain == OWN_DOMAIN || name.startsWith("dev/hookweave/internal/")))
                || (loader != null && loader.getClass().getName().equals(Pointcut.PRIVATE_LOADER));
    }

    /** The JDK's tools, and the accessors that it generates for reflection, are outside its own two loaders. */
    public static boolean isJdk(@Nullable ClassLoader loader, Module module, String name) {
        return loader == null
                || loader == PLATFORM
                || JdkNames.isGenerated(name)
                || (module.isNamed()
                        && module.getLayer() == ModuleLayer.boot()
                        && module.getName().startsWith("jdk."));
    }

    /** Every class that loads is asked, mostly before the JIT runs, so marks are looked for only at a dollar. */
    public static boolean isProxy(String name) {
        for (int at = name.indexOf('$'); at >= 0 && at + 1 < name.length(); at = name.indexOf('$', at + 1)) {
            if (AFTER_A_DOLLAR.indexOf(name.charAt(at + 1)) >= 0) {
                return hasMarkOfProxy(name);
            }
        }
        return false;
    }

    private static boolean hasMarkOfProxy(String name) {
        for (String mark : PROXY_MARKS) {
            if (name.contains(mark)) {
                return true;
            }
        }
        return name.startsWith(JDK_PROXY, name.lastIndexOf('/') + 1);
    }

    private static String afterFirstDollars() {
        StringBuilder letters = new StringBuilder().append(JDK_PROXY.charAt(1));
        for (String mark : PROXY_MARKS) {
            letters.append(mark.charAt(mark.indexOf('$') + 1));
        }
        return letters.toString();
    }
}
