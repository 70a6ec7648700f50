package dev.hookweave.internal.dispatch;

import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.link.WovenMember.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the dispatcher needs to know of a site. It is a record because the JIT treats a constant record's fields as
 * constants.
 *
 * @param firstArgument where the arguments begin in a call's state: after the receiver, if there is one
 * @param resultType the boxed return type; {@code Void} for none
 * @param slot reads the receiver's slot, as {@code (Object)Object}; null if there is no receiver
 * @param body runs the original, given the receiver and the boxed arguments in one array; null for a constructor that
 *     can only be observed
 * @param flatBody does the same without the array, given the receiver and {@link Arguments#IN_FIELDS} arguments
 */
record Shape(
        Declared member,
        Routes routes,
        int firstArgument,
        int arity,
        String sorts,
        Class<?> resultType,
        boolean returnsPrimitive,
        @Nullable MethodHandle slot,
        @Nullable MethodHandle body,
        @Nullable MethodHandle flatBody) {
    static final MethodType FROM_STATE = MethodType.methodType(Object.class, Object[].class);

    static Shape of(Site site) {
        Declared member = site.member;
        try {
            return new Shape(
                    member,
                    site.routes(),
                    member.isStatic() ? 0 : 1,
                    member.type().parameterCount(),
                    sortsOf(member.type()),
                    Primitives.boxed(member.type().returnType()),
                    member.type().returnType().isPrimitive(),
                    member.isStatic() ? null : Slot.reader(member.owner),
                    member.isOnlyObservable() ? null : spreadBody(member),
                    null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the woven code of " + member + " is incomplete", e);
        }
    }

    /** With a flat body, if the arguments fit in fields. */
    Shape tuned() throws ReflectiveOperationException {
        if (body == null || arity > Arguments.IN_FIELDS) {
            return this;
        }
        MethodHandle flat = directBody(member);
        if (returnsPrimitive && resultType != Void.class) {
            MethodType boxing = MethodType.methodType(Object.class, flat.type().returnType());
            flat = MethodHandles.filterReturnValue(
                    flat, MethodHandles.lookup().findStatic(Primitives.class, "box", boxing));
        }
        flat = flat.asType(flat.type().generic());
        flat = firstArgument == 0 ? MethodHandles.dropArguments(flat, 0, Object.class) : flat;
        List<Class<?>> unused = Collections.nCopies(Arguments.IN_FIELDS - arity, Object.class);
        flat = MethodHandles.dropArguments(flat, 1 + arity, unused);
        return new Shape(member, routes, firstArgument, arity, sorts, resultType, returnsPrimitive, slot, body, flat);
    }

    /** A primitive parameter's descriptor; {@code L} for any other, and beyond the last. */
    char sort(int index) {
        return index < arity ? sorts.charAt(index) : 'L';
    }

    private static String sortsOf(MethodType type) {
        StringBuilder sorts = new StringBuilder();
        for (Class<?> parameter : type.parameterArray()) {
            sorts.append(parameter.isPrimitive() ? parameter.descriptorString() : "L");
        }
        return sorts.toString();
    }

    private static MethodHandle spreadBody(Declared member) throws ReflectiveOperationException {
        if (member.arity() > Names.MAX_HANDLE_PARAMETERS) {
            String spreader = Names.spreader(member.name, member.descriptor);
            return Handles.lookupIn(member.owner).findStatic(member.owner, spreader, FROM_STATE);
        }
        MethodHandle body = directBody(member);
        return body.asType(body.type().generic())
                .asSpreader(Object[].class, body.type().parameterCount());
    }

    private static MethodHandle directBody(Declared member) throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = Handles.lookupIn(member.owner);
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
