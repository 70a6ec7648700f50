package dev.hookweave.internal.member;

import dev.hookweave.internal.member.MemberInfo.Kind;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells which method each bridge of one class calls. The class file is read only if overloads leave a choice. */
final class Bridges {
    private final Declarations declarations;
    private final Map<String, String> targets = new ConcurrentHashMap<>(0);
    private volatile @Nullable Map<String, String> inTheCode;

    Bridges(Declarations declarations) {
        this.declarations = declarations;
    }

    /** The key of the method that a bridge calls: its own if it only makes an inherited method public. */
    String targetOf(Declared bridge) {
        String target = targets.get(bridge.key);
        if (target == null) {
            target = onlyCandidate(bridge);
            target = target != null ? target : read(bridge);
            targets.put(bridge.key, target);
        }
        return target;
    }

    /** The key of the one method, in the class or above it, that the bridge can call. Null if there are more or none. */
    static @Nullable String onlyCandidate(Declared bridge) {
        Set<String> keys = new HashSet<>();
        for (Class<?> type : Declarations.supertypes(bridge.owner)) {
            for (Declared other : Declarations.of(type).members) {
                boolean needsPublishing = other.kind != Kind.ABSTRACT && !Modifier.isPublic(type.getModifiers());
                if (fits(bridge, other) && (needsPublishing || !other.key.equals(bridge.key))) {
                    keys.add(other.key);
                }
            }
        }
        return keys.size() == 1 ? keys.iterator().next() : null;
    }

    private String read(Declared bridge) {
        Map<String, String> known = inTheCode;
        if (known == null) {
            known = ClassFiles.bridgeTargets(declarations.type);
            inTheCode = known;
        }
        String target = known.get(bridge.key);
        return target != null ? target : likeliest(bridge);
    }

    /** For a bridge whose code is unknown, the method beside it that fits best. */
    private String likeliest(Declared bridge) {
        String target = bridge.key;
        for (Declared other : declarations.members) {
            if (fits(bridge, other) && other.name.equals(bridge.name)) {
                if (other.parameters().equals(bridge.parameters())) {
                    return other.key;
                }
                target = other.key;
            }
        }
        return target;
    }

    private static boolean fits(Declared bridge, Declared other) {
        return other.kind != Kind.BRIDGE
                && other.isVirtual()
                && Declared.mayBridge(bridge.name, other.name)
                && other.arity() == bridge.arity();
    }
}
