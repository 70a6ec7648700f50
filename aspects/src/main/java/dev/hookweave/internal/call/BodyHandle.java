package dev.hookweave.internal.call;

import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.HooksField;
import dev.hookweave.internal.member.Lookups;
import dev.hookweave.internal.member.Primitives;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * The dispatcher's handles on a member's body and its receiver's slot. Each is made on first need: that has the JDK
 * generate classes, and a class-wide {@code before} needs neither. Threads race on them without harm.
 */
public final class BodyHandle {
    /** The receiver, the flat arguments boxed, and an array of the rest. */
    private static final MethodType BODY = MethodType.genericMethodType(1 + Names.FLAT_ARGUMENTS, true);

    private final Declared member;
    private @Nullable MethodHandle slot;
    private @Nullable MethodHandle body;

    public BodyHandle(Declared member) {
        this.member = member;
    }

    /** As {@code (Object)Object}. */
    public MethodHandle slot() {
        MethodHandle known = slot;
        if (known == null) {
            known = HooksField.reader(member.owner);
            slot = known;
        }
        return known;
    }

    /** As {@link #BODY}. */
    public MethodHandle body() {
        MethodHandle known = body;
        if (known == null) {
            try {
                known = findBody(Lookups.lookupIn(member.owner));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("the woven code of " + member + " is incomplete", e);
            }
            body = known;
        }
        return known;
    }

    private MethodHandle findBody(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
        if (member.arity() > Names.MAX_HANDLE_PARAMETERS) {
            return lookup.findStatic(member.owner, Names.spreader(member.name, member.descriptor), BODY);
        }
        MethodHandle found = Primitives.boxResult(findTyped(lookup));
        found = found.asType(found.type().generic());
        found = member.isStatic() ? MethodHandles.dropArguments(found, 0, Object.class) : found;
        int given = found.type().parameterCount();
        return member.arity() > Names.FLAT_ARGUMENTS
                ? found.asSpreader(Object[].class, member.arity() - Names.FLAT_ARGUMENTS)
                : MethodHandles.dropArguments(found, given, BODY.parameterList().subList(given, BODY.parameterCount()));
    }

    private MethodHandle findTyped(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
        MethodType type = member.type();
        if (member.kind == Kind.FIELD) {
            return member.isStatic()
                    ? lookup.findStaticSetter(member.owner, member.name, type.parameterType(0))
                    : lookup.findSetter(member.owner, member.name, type.parameterType(0));
        }
        return member.isStatic()
                ? lookup.findStatic(member.owner, Names.body(member.name), type)
                : lookup.findSpecial(member.owner, Names.body(member.name), type, member.owner);
    }
}
