package dev.hookweave.internal.call;

import dev.hookweave.internal.link.Names;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.registry.ChainCache;
import dev.hookweave.internal.registry.Site;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * What the dispatcher needs to know of a site. It is a record because the JIT treats a constant record's fields as
 * constants.
 *
 * @param sorts a byte for each flat argument: a primitive's descriptor, or 0 for a reference or none
 * @param resultType the boxed return type; {@code Void} for none
 * @param slot in a tuned shape, {@link BodyHandle#slot} as a constant; null if there is no receiver
 * @param body in a tuned shape, {@link BodyHandle#body} as a constant; null for a constructor that can only be observed
 */
public record SiteConstants(
        Declared member,
        Kind kind,
        ChainCache routes,
        BodyHandle access,
        int arity,
        int sorts,
        Class<?> resultType,
        boolean returnsPrimitive,
        @Nullable MethodHandle slot,
        @Nullable MethodHandle body) {
    public static SiteConstants of(Site site) {
        Declared member = site.member;
        MethodType type = member.type();
        int sorts = 0;
        for (int i = 0; i < Math.min(type.parameterCount(), Names.FLAT_ARGUMENTS); i++) {
            Class<?> parameter = type.parameterType(i);
            sorts |= parameter.isPrimitive() ? parameter.descriptorString().charAt(0) << (Byte.SIZE * i) : 0;
        }
        Class<?> result = type.returnType();
        return new SiteConstants(
                member,
                member.kind,
                site.routes(),
                new BodyHandle(member),
                type.parameterCount(),
                sorts,
                Primitives.boxed(result),
                result.isPrimitive(),
                null,
                null);
    }

    public SiteConstants tuned() {
        MethodHandle reader = member.isStatic() ? null : access.slot();
        MethodHandle original = kind == Kind.OBSERVED ? null : access.body();
        return new SiteConstants(member, kind, routes, access, arity, sorts, resultType, returnsPrimitive, reader, original);
    }

    /** Zero beyond the flat arguments, which are boxed already. */
    public int sort(int index) {
        return index < Names.FLAT_ARGUMENTS ? (sorts >>> (Byte.SIZE * index)) & 0xFF : 0;
    }
}
