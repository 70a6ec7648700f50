package dev.hookweave.internal.member;

import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.pointcut.model.JoinPointKind;
import dev.hookweave.internal.spi.Descriptors;
import dev.hookweave.internal.spi.Weaving;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One member of one class, compared by identity. It works from descriptors, because reflection fails on a whole class
 * when one method names an absent type. Field accesses and creations are described as methods, and one use of a member is described as that member with a {@link Place}.
 */
public final class Declared {
    private static final int SYNTHETIC = 0x1000;

    public final Declarations declarations;
    public final Class<?> owner;
    public final Kind kind;
    public final String name;
    public final String descriptor;
    public final String key;
    public final int access;

    /** Its place among its class's members. For a use it is a number that few others have. */
    public final int index;

    /** Set if this stands for one use of the member. */
    public final @Nullable Place place;

    private volatile @Nullable Boolean atItsUses;

    private volatile @Nullable MethodType type;
    private volatile @Nullable Member reflected;
    private volatile @Nullable SuspendFunction suspendFunction;

    Declared(Declarations declarations, MemberInfo member, @Nullable Member reflected) {
        this.declarations = declarations;
        this.owner = declarations.type;
        this.kind = member.kind();
        this.name = member.name();
        this.descriptor = member.descriptor();
        this.key = name + descriptor;
        this.access = member.access();
        this.index = declarations.members.size();
        this.reflected = reflected;
        this.place = null;
    }

    Declared(Place place) {
        Declared target = place.target();
        this.declarations = target.declarations;
        this.owner = target.owner;
        this.kind = target.kind == Kind.ABSTRACT || target.kind == Kind.BRIDGE ? Kind.BODY : target.kind;
        this.name = target.name;
        this.descriptor = target.descriptor;
        this.key = place.use().key();
        this.access = target.access;
        this.index = key.hashCode() >>> 1;
        this.reflected = target.reflected();
        this.place = place;
    }

    /** Whether a bridge of one name can call a method of the other. Kotlin adds a suffix for a value class. */
    public static boolean mayBridge(String bridge, String target) {
        return target.startsWith(bridge)
                && (target.length() == bridge.length() || target.charAt(bridge.length()) == '-');
    }

    public boolean isStatic() {
        return Modifier.isStatic(access);
    }

    public boolean isConstructor() {
        return name.equals("<init>");
    }

    public boolean isMethod() {
        return !isField() && !name.startsWith("<");
    }

    public boolean isField() {
        return kind == Kind.FIELD_READ || kind == Kind.FIELD_WRITE;
    }

    /** Whether it is a Kotlin {@code suspend} function. */
    public boolean suspends() {
        return Descriptors.suspends(descriptor);
    }

    /** Only a member that {@link #suspends} may be asked. The first answer loads classes. */
    public SuspendFunction suspendFunction() {
        SuspendFunction known = suspendFunction;
        if (known == null) {
            known = SuspendFunction.of(this);
            suspendFunction = known;
        }
        return known;
    }

    /** Of a field, the descriptor of its type. */
    public String fieldDescriptor() {
        return kind == Kind.FIELD_READ ? descriptor.substring(2) : descriptor.substring(1, descriptor.length() - 2);
    }

    public boolean isVirtual() {
        return isMethod() && !isStatic() && !Modifier.isPrivate(access);
    }

    /** Whether a subclass in another package can see it. */
    public boolean isExported() {
        return Modifier.isPublic(access) || Modifier.isProtected(access);
    }

    public boolean isCompilerGenerated() {
        return (access & SYNTHETIC) != 0 && kind != Kind.FORWARDER;
    }

    public boolean isLambdaBody() {
        return isCompilerGenerated() && place == null && name.startsWith(JoinPointKind.LAMBDA) && isMethod();
    }

    /** Whether a hook can fire in it. A lambda's body has no name in the source, so only a pointcut selects one. */
    public boolean takesHooks() {
        return isLambdaBody()
                ? declarations.outcome().isOrdinary() && !declarations.weaveInfo.skipped.containsKey(key)
                : isHookable();
    }

    /** A use counts if either its member or its caller is the JDK's. */
    public boolean isInJdk() {
        return declarations.isJdk() || (place != null && place.isInJdk());
    }

    /** Whether its guards stand in the code that uses it, as it has no code of its own in which one would always run. */
    public boolean isGuardedAtItsUses() {
        Boolean known = atItsUses;
        if (known == null) {
            known = place != null || isField() || kind == Kind.CREATION || Obstacles.isHookedAtItsCalls(this);
            atItsUses = known;
        }
        return known;
    }

    /** Whether a hook on it can fire, here or, if it is abstract, in an implementation. */
    public boolean isHookable() {
        return kind == Kind.ABSTRACT || Obstacles.toHooking(this) == null;
    }

    public boolean isOnlyObservable() {
        return Obstacles.toWrapping(this) != null;
    }

    /** Whether a replacement can run in place of its code, although nothing can proceed into that code. */
    public boolean canOnlyBeSkipped() {
        return (isConstructor() || kind == Kind.INITIALIZER)
                && !isInJdk()
                && Weaving.get().isAgent()
                && isOnlyObservable();
    }

    /** Whether it can be wrapped. For a constructor a yes is noted, as a hot swap can make it untrue. */
    public boolean takeWrapper() {
        boolean can = !isOnlyObservable();
        if (can && isConstructor()) {
            declarations.weaveInfo.wrapped.add(key);
        }
        return can;
    }

    /** The parameters in their brackets. */
    public String parameters() {
        return descriptor.substring(0, descriptor.lastIndexOf(')') + 1);
    }

    public int arity() {
        return Descriptors.parameters(descriptor).size();
    }

    /** Throws {@link TypeNotPresentException} or a {@link LinkageError} if the member names an absent type. */
    public MethodType type() {
        MethodType known = type;
        if (known == null) {
            known = MethodType.fromMethodDescriptorString(descriptor, owner.getClassLoader());
            type = known;
        }
        return known;
    }

    /** The member as users know it, which for a forwarder is the JDK's method. Null if reflection fails. */
    public @Nullable Member reflected() {
        if (reflected == null && kind == Kind.FORWARDER) {
            Declared inherited = Overriding.inherited(this);
            reflected = inherited == null ? null : inherited.reflected();
        }
        return reflected;
    }

    /** As in {@code Cart.add(String, int)}. */
    @Override
    public String toString() {
        String type = Descriptors.simpleName(owner.descriptorString());
        if (isField()) {
            return type + "." + name;
        } else if (kind == Kind.INITIALIZER) {
            return "the static initialiser of " + type;
        }
        StringJoiner text = new StringJoiner(
                ", ", (isConstructor() || kind == Kind.CREATION ? "new " + type : type + "." + name) + "(", ")");
        for (String parameter : Descriptors.parameters(descriptor)) {
            text.add(Descriptors.simpleName(parameter));
        }
        return text.toString();
    }
}
