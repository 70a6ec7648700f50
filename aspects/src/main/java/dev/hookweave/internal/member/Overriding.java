package dev.hookweave.internal.member;

import dev.hookweave.internal.member.MemberInfo.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out which implementation virtual dispatch picks, and which others lie on the way to a body. */
public final class Overriding {
    private static final int MAX_BRIDGES = 8;

    private Overriding() {}

    /**
     * The method whose body runs when {@code method} is called on an instance of {@code receiver}. Bridges are followed.
     * Generated proxies are looked through, as their overrides end in the method that they override, unless the proxy
     * is the hook's {@code target}.
     */
    public static Declared implementation(Class<?> receiver, Declared method, Class<?> target) {
        if (!method.isVirtual()) {
            return method;
        }
        Declared found = lookUp(receiver, method, method.key, target);
        for (int hops = 0; found.kind == Kind.BRIDGE && hops < MAX_BRIDGES; hops++) {
            found = lookUp(receiver, found, found.declarations.bridges.targetOf(found), target);
        }
        return found;
    }

    /** The overrides of a body in a receiver's hierarchy, through which a call comes by way of {@code super}. */
    public static List<Declared> overrides(Class<?> receiver, Declared body, Class<?> target) {
        List<Declared> overrides = new ArrayList<>();
        if (implementation(receiver, body, target) != body) {
            for (Class<?> type : Declarations.supertypes(receiver)) {
                Declared found = body.owner.isAssignableFrom(type) ? implementation(type, body, target) : body;
                if (found != body && found.kind != Kind.ABSTRACT && !overrides.contains(found)) {
                    overrides.add(found);
                }
            }
        }
        return overrides;
    }

    /** The method with the same key in the nearest superclass that has one. */
    public static @Nullable Declared inherited(Declared method) {
        for (Class<?> in = method.owner.getSuperclass(); in != null; in = in.getSuperclass()) {
            Declared found = Declarations.of(in).member(method.key);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Selects the method with this key. It is reached from {@code from}, which decides what can override it. */
    private static Declared lookUp(Class<?> receiver, Declared from, String key, Class<?> target) {
        List<Declared> bottomUp = new ArrayList<>();
        List<Declared> inInterfaces = new ArrayList<>();
        for (Class<?> type : Declarations.supertypes(receiver)) {
            Declarations declarations = Declarations.of(type);
            Declared candidate = declarations.member(key);
            if (candidate != null
                    && candidate.isVirtual()
                    && (type == target || !declarations.isProxy())
                    && !(candidate.kind == Kind.BRIDGE
                            && declarations.bridges.targetOf(candidate).equals(key))) {
                (type.isInterface() ? inInterfaces : bottomUp).add(candidate);
            }
        }
        Declared found = lowestOverride(bottomUp, from);
        // Object's protected methods do not implement an interface's.
        boolean fromClass = found != null && !(receiver.isInterface() && !inInterfaces.isEmpty());
        return fromClass && found != null ? found : mostSpecific(inInterfaces, from);
    }

    /** A package-private method is overridden only from its own package, or through such an override. */
    private static @Nullable Declared lowestOverride(List<Declared> bottomUp, Declared from) {
        List<Declared> overridden = new ArrayList<>(List.of(from));
        Declared lowest = null;
        for (int i = bottomUp.size() - 1; i >= 0; i--) {
            Declared candidate = bottomUp.get(i);
            for (Declared above : overridden) {
                if (above.isExported() || inSamePackage(above.owner, candidate.owner)) {
                    lowest = candidate;
                }
            }
            if (lowest == candidate && from.owner.isAssignableFrom(candidate.owner)) {
                overridden.add(candidate);
            }
        }
        return lowest;
    }

    private static Declared mostSpecific(List<Declared> inInterfaces, Declared otherwise) {
        Declared best = null;
        for (Declared candidate : inInterfaces) {
            boolean overridden = false;
            for (Declared other : inInterfaces) {
                overridden |= other != candidate && candidate.owner.isAssignableFrom(other.owner);
            }
            if (!overridden && (best == null || best.kind == Kind.ABSTRACT)) {
                best = candidate;
            }
        }
        return best == null ? otherwise : best;
    }

    static boolean inSamePackage(Class<?> one, Class<?> other) {
        return one.getClassLoader() == other.getClassLoader()
                && one.getPackageName().equals(other.getPackageName());
    }
}
