package dev.hookweave.internal.member;

import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.platform.Internals;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.WeaveInfo;
import dev.hookweave.internal.spi.Weaving;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Why a member cannot be hooked, or cannot be wrapped. Each answer is a clause, or null if nothing is in the way. */
public final class Obstacles {
    private Obstacles() {}

    public static @Nullable String toHooking(Declared member) {
        if (member.place != null) {
            return null;
        }
        Outcome outcome = member.declarations.outcome();
        if (!outcome.canBeWoven()) {
            return "its class is not woven, because " + outcome.cause();
        }
        if (member.kind == Kind.BRIDGE) {
            return "it is a bridge, and hooks fire in the method that it calls";
        }
        if (member.isCompilerGenerated()) {
            return "the compiler generated it";
        }
        String inItsCode = member.isGuardedAtItsUses() ? atUses(member) : inCode(member);
        return inItsCode != null ? inItsCode : inSignature(member);
    }

    public static @Nullable String toWrapping(Declared member) {
        if (member.kind == Kind.INITIALIZER) {
            return "only the JVM may run a static initialiser";
        } else if (!member.isConstructor()) {
            String inJdk = member.isInJdk() ? JdkLimits.toWrapping(member) : null;
            return inJdk != null || member.place == null ? inJdk : member.place.obstacleToWrapping();
        }
        if (member.isInJdk()) {
            return "it is a constructor of a class of the JDK";
        }
        if (!Weaving.get().isAgent()) {
            return "AspectJ's weaver cannot move it out of the constructor (Hookweave's own agent can)";
        }
        if (!Internals.hidesMembers()) {
            return "that needs an added method, which Hookweave cannot hide from reflection on this JDK";
        }
        WeaveInfo weaveInfo = member.declarations.weaveInfo;
        return weaveInfo.wrapsConstructors
                ? weaveInfo.onlyObservable.get(member.key)
                : "its class was not loaded as the user's own code (include=" + member.owner.getName()
                        + " makes it so)";
    }

    /** Whether a method has no code in which a guard would always run, and the agent can guard its calls instead. */
    static boolean isHookedAtItsCalls(Declared member) {
        return member.kind == Kind.BODY
                && member.isMethod()
                && (member.isInJdk() ? JdkLimits.isHookedAtItsCalls(member) : Modifier.isNative(member.access))
                && Weaving.get().isAgent();
    }

    /** Why no hook can fire at the uses of a member, whoever's code they stand in. */
    public static @Nullable String atUses(Declared member) {
        boolean isFinal = Modifier.isFinal(member.access);
        if (member.kind == Kind.FIELD_WRITE && isFinal) {
            return "it is final, and only a constructor may set it";
        } else if (member.kind == Kind.FIELD_READ && isFinal && ClassFiles.isConstant(member)) {
            return "it is a compile-time constant, whose value the compiler has copied into the code that reads it";
        }
        return JdkLimits.isSignaturePolymorphic(member) ? "each call of it has a signature of its own" : null;
    }

    private static @Nullable String inCode(Declared member) {
        if (Modifier.isNative(member.access)) {
            return "it is a native method, which has no bytecode to weave";
        }
        String inJdk = member.isInJdk() ? JdkLimits.toHooking(member) : null;
        return inJdk != null ? inJdk : member.declarations.weaveInfo.skipped.get(member.key);
    }

    private static @Nullable String inSignature(Declared member) {
        try {
            if (member.reflected() == null) {
                member.type();
            }
            return null;
        } catch (TypeNotPresentException | LinkageError e) {
            return "it names a class that is absent (" + e + ")";
        }
    }
}
