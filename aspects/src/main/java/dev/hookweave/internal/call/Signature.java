package dev.hookweave.internal.call;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Primitives;
import dev.hookweave.internal.spi.Descriptors;
import dev.hookweave.internal.spi.Names;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call needs to know of its member. It is a record because the JIT treats a constant record's fields as
 * constants.
 *
 * @param sort0 for the first argument, and so on for each flat one: a primitive's descriptor, or 0 for a reference or
 *     none
 * @param resultSort the same for the result
 * @param resultType the boxed return type; null for none
 * @param needsResult whether a result of that type may not be null
 * @param reentered whether {@code proceed} calls the woven method again, and so needs a token
 */
record Signature(
        Declared member,
        int arity,
        int sort0,
        int sort1,
        int sort2,
        int sort3,
        int resultSort,
        @Nullable Class<?> resultType,
        boolean needsResult,
        boolean isConstructor,
        boolean isUse,
        boolean suspends,
        boolean inJdk,
        boolean reentered) {
    static Signature of(Declared member) {
        List<String> parameters = Descriptors.parameters(member.descriptor);
        int[] sorts = new int[Names.FLAT_ARGUMENTS];
        for (int i = 0; i < Math.min(parameters.size(), sorts.length); i++) {
            sorts[i] = sortOf(parameters.get(i));
        }
        String result = member.descriptor.substring(member.parameters().length());
        Class<?> resultType = result.equals("V")
                ? null
                : member.reflected() instanceof Method method
                        ? method.getReturnType()
                        : member.type().returnType();
        return new Signature(
                member,
                parameters.size(),
                sorts[0],
                sorts[1],
                sorts[2],
                sorts[3],
                resultType == null ? 0 : sortOf(result),
                resultType == null ? null : Primitives.boxed(resultType),
                sortOf(result) != 0 || member.kind == Kind.CREATION,
                member.isConstructor(),
                member.place != null,
                member.suspends(),
                member.isInJdk(),
                member.isMethod() && !member.isGuardedAtItsUses());
    }

    /** Zero beyond the flat arguments, which are boxed already. */
    int sort(int index) {
        return index < 2 ? (index == 0 ? sort0 : sort1) : index == 2 ? sort2 : index == 3 ? sort3 : 0;
    }

    private static int sortOf(String type) {
        return type.length() == 1 ? type.charAt(0) : 0;
    }
}
