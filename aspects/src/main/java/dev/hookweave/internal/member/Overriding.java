package dev.hookweave.internal.member;

import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.WovenMember.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out which implementation virtual dispatch picks. Only that one fires, which makes it once per call. */
public final class Overriding {
    private static final int MAX_BRIDGES = 8;

    private Overriding() {}

    /**
     * The method whose body runs when {@code method} is called on an instance of {@code receiver}. Bridges are followed.
     * Generated proxies are looked through, as their overrides end in the method that they override.
     */
    public static Declared implementation(Class<?> receiver, Declared method) {
        if (!method.isVirtual()) {
            return method;
        }
        Declared found = lookUp(receiver, method, method.descriptor);
        for (int hops = 0; found.kind == Kind.BRIDGE && hops < MAX_BRIDGES; hops++) {
            found = lookUp(receiver, found, bridgeTarget(found));
        }
        return found;
    }

    /** Selects the method with this descriptor and the name of {@code from}, which decides what can override it. */
    private static Declared lookUp(Class<?> receiver, Declared from, String descriptor) {
        List<Declared> bottomUp = new ArrayList<>();
        List<Declared> inInterfaces = new ArrayList<>();
        for (Class<?> type : Declarations.supertypes(receiver)) {
            Declarations declarations = Declarations.of(type);
            Declared candidate = declarations.virtualMethod(from.name, descriptor);
            if (candidate != null
                    && declarations.outcome.status() != Outcome.Status.PROXY
                    && !(candidate.kind == Kind.BRIDGE
                            && bridgeTarget(candidate).equals(descriptor))) {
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

    /** The descriptor that a bridge calls: its own if it only makes an inherited method public. */
    private static String bridgeTarget(Declared bridge) {
        if (!bridge.detail.isEmpty()) {
            return bridge.detail;
        }
        // The code of a class that is not woven is unknown, so take the method beside it that fits best.
        String target = bridge.descriptor;
        for (Declared other : Declarations.of(bridge.owner).members) {
            if (other.kind != Kind.BRIDGE && other.isVirtual() && other.name.equals(bridge.name)) {
                if (other.parameters().equals(bridge.parameters())) {
                    return other.descriptor;
                }
                target = other.arity() == bridge.arity() ? other.descriptor : target;
            }
        }
        return target;
    }

    private static boolean inSamePackage(Class<?> one, Class<?> other) {
        return one.getClassLoader() == other.getClassLoader()
                && one.getPackageName().equals(other.getPackageName());
    }
}
