package dev.hookweave.internal.member;

import dev.hookweave.internal.link.Descriptors;
import dev.hookweave.internal.link.WovenMember;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.registry.Site;
import java.lang.invoke.MethodType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One member of one class, compared by identity. It works from descriptors, because reflection fails on a whole class
 * when one method names an absent type. A field is described as a void method that takes its value.
 */
public final class Declared {
    private static final int SYNTHETIC = 0x1000;

    public final Class<?> owner;
    public final Kind kind;
    public final String name;
    public final String descriptor;
    public final String detail;
    public final int access;

    /** Written under the registry's lock. */
    public volatile @Nullable Site site;

    private volatile @Nullable MethodType type;
    private volatile @Nullable Member reflected;

    public Declared(Class<?> owner, WovenMember member) {
        this.owner = owner;
        this.kind = member.kind();
        this.name = member.name();
        this.descriptor = member.descriptor();
        this.detail = member.detail();
        this.access = member.access();
    }

    public boolean isStatic() {
        return Modifier.isStatic(access);
    }

    public boolean isConstructor() {
        return name.equals("<init>");
    }

    public boolean isMethod() {
        return kind != Kind.FIELD && kind != Kind.WRITE && !name.startsWith("<");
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

    public boolean isOnlyObservable() {
        return kind == Kind.OBSERVED;
    }

    /** Whether a hook on it can fire, here or, if it is abstract, in an implementation. */
    public boolean isHookable() {
        return kind == Kind.ABSTRACT || (kind != Kind.SKIPPED && kind != Kind.BRIDGE && absentType() == null);
    }

    /** What went wrong in loading a type that the member names, if anything did. */
    @Nullable
    public Throwable absentType() {
        try {
            type();
            return null;
        } catch (TypeNotPresentException | LinkageError e) {
            return e;
        }
    }

    /** The parameters in their brackets. */
    public String parameters() {
        return descriptor.substring(0, descriptor.lastIndexOf(')') + 1);
    }

    public int arity() {
        return Descriptors.parameters(descriptor).size();
    }

    public MethodType type() {
        MethodType known = type;
        if (known == null) {
            known = MethodType.fromMethodDescriptorString(descriptor, owner.getClassLoader());
            type = known;
        }
        return known;
    }

    /** The member as users know it, which for a forwarder is the JDK's method. Null if reflection fails. */
    @Nullable
    public Member reflected() {
        Member known = reflected;
        if (known == null) {
            try {
                known = reflect();
                reflected = known;
            } catch (ReflectiveOperationException | TypeNotPresentException | LinkageError e) {
                return null;
            }
        }
        return known;
    }

    private Member reflect() throws ReflectiveOperationException {
        if (kind == Kind.FIELD) {
            return owner.getDeclaredField(name);
        }
        if (isConstructor()) {
            return owner.getDeclaredConstructor(type().parameterArray());
        }
        for (Class<?> in = kind == Kind.FORWARDER ? owner.getSuperclass() : owner;
                in != null;
                in = in.getSuperclass()) {
            for (Method method : in.getDeclaredMethods()) {
                if (method.getName().equals(name) && Declarations.typeOf(method).equals(type())) {
                    return method;
                }
            }
        }
        throw new NoSuchMethodException(toString());
    }

    /** As in {@code Cart.add(String, int)}. */
    @Override
    public String toString() {
        String type = Descriptors.simpleName(owner.descriptorString());
        if (kind == Kind.FIELD) {
            return type + "." + name;
        }
        StringJoiner text = new StringJoiner(", ", (isConstructor() ? "new " + type : type + "." + name) + "(", ")");
        for (String parameter : Descriptors.parameters(descriptor)) {
            text.add(Descriptors.simpleName(parameter));
        }
        return text.toString();
    }
}
