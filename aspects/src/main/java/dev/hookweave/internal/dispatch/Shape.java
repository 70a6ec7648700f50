package dev.hookweave.internal.dispatch;

import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.link.Relay;
import dev.hookweave.internal.link.WovenMember.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * What the dispatcher needs to know of a site. It is a record because the JIT treats a constant record's fields as
 * constants.
 *
 * @param firstArgument where the arguments begin in a call's state: after the receiver, if there is one
 * @param resultType the boxed return type; {@code Void} for none
 * @param slot reads the receiver's slot, as {@code (Object)Object}; null if there is no receiver
 * @param body runs the original, as {@code (Object[])Object}; null for a constructor that can only be observed
 */
record Shape(
        Declared member,
        Routes routes,
        int firstArgument,
        Class<?> resultType,
        boolean returnsPrimitive,
        @Nullable MethodHandle slot,
        @Nullable MethodHandle body) {
    static final MethodType FROM_STATE = MethodType.methodType(Object.class, Object[].class);

    static Shape of(Site site) {
        Declared member = site.member;
        try {
            return new Shape(
                    member,
                    site.routes(),
                    member.isStatic() ? 0 : 1,
                    boxed(member.type().returnType()),
                    member.type().returnType().isPrimitive(),
                    member.isStatic() ? null : Slot.reader(member.owner),
                    member.isOnlyObservable() ? null : bodyOf(member));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the woven code of " + member + " is incomplete", e);
        }
    }

    static Class<?> boxed(Class<?> type) {
        if (!type.isPrimitive()) {
            return type;
        }
        // Plain comparisons, which the JIT folds when a callback names the type as a literal.
        if (type == int.class) {
            return Integer.class;
        }
        if (type == long.class) {
            return Long.class;
        }
        if (type == double.class) {
            return Double.class;
        }
        return type == boolean.class
                ? Boolean.class
                : MethodType.methodType(type).wrap().returnType();
    }

    private static MethodHandle bodyOf(Declared member) throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = Handles.lookupIn(member.owner);
        MethodType type = member.type();
        if (type.parameterCount() > Names.MAX_HANDLE_PARAMETERS) {
            return lookup.findStatic(member.owner, Names.spreader(member.name, member.descriptor), FROM_STATE);
        }
        MethodHandle body;
        if (member.kind == Kind.FIELD) {
            body = member.isStatic()
                    ? lookup.findStaticSetter(member.owner, member.name, type.parameterType(0))
                    : lookup.findSetter(member.owner, member.name, type.parameterType(0));
        } else {
            body = member.isStatic()
                    ? lookup.findStatic(member.owner, Names.body(member.name), type)
                    : lookup.findSpecial(member.owner, Names.body(member.name), type, member.owner);
        }
        if (type.returnType().isPrimitive() && type.returnType() != void.class) {
            MethodType boxing = MethodType.methodType(Object.class, type.returnType());
            body = MethodHandles.filterReturnValue(body, MethodHandles.lookup().findStatic(Relay.class, "box", boxing));
        }
        return body.asType(body.type().generic())
                .asSpreader(Object[].class, body.type().parameterCount());
    }
}
