package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.platform.JdkNames;
import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Use;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names under which other classes can refer to a member. An instruction names the static type of its receiver, which
 * may be a subtype of the member's class or, for a virtual call, a supertype.
 *
 * @param owners the internal names of the types that are known to lead to the member
 * @param above the binary name of a type whose subtypes lead there too, or null
 * @param onlyFrom the package, with its last dot, to which the member's uses are confined, or null
 */
record UsedMember(
        Use.Kind kind,
        String name,
        Set<String> owners,
        @Nullable String above,
        boolean isVirtual,
        @Nullable String onlyFrom) {
    /** For receivers of this type, and unless {@code exact} of its subtypes. */
    static UsedMember of(Declared member, Class<?> type, boolean exact) {
        Use.Kind kind = switch (member.kind) {
            case FIELD_READ -> Use.Kind.READ;
            case FIELD_WRITE -> Use.Kind.WRITE;
            case CREATION -> Use.Kind.CREATION;
            default -> Use.Kind.CALL;
        };
        boolean inherited = member.kind != Kind.CREATION && !Modifier.isPrivate(member.access);
        Class<?> lowest = inherited && member.owner.isAssignableFrom(type) ? type : member.owner;
        Set<String> owners = new HashSet<>();
        for (Class<?> supertype : Declarations.supertypes(lowest)) {
            if (member.isVirtual() || member.owner.isAssignableFrom(supertype)) {
                owners.add(supertype.getName().replace('.', '/'));
            }
        }
        boolean open = inherited && !exact && !Modifier.isFinal(lowest.getModifiers());
        // An override may be public though the method is not.
        boolean confined = !member.isExported() && !member.isVirtual();
        return new UsedMember(
                kind,
                kind == Use.Kind.CREATION ? "<init>" : member.name,
                owners,
                open ? lowest.getName() : null,
                member.isVirtual(),
                confined ? packageOf(member.owner.getName()) : null);
    }

    /** As {@link ReferenceIndex} has it. */
    int hash() {
        return ReferenceIndex.hash(owners.iterator().next(), name);
    }

    /** False only if the reference cannot lead to the member. */
    boolean mayBe(MemberReference reference, Caller in) {
        if (!reference.name().equals(name)
                || reference.isField() != kind.isOfField()
                || (onlyFrom != null && !onlyFrom.equals(packageOf(in.name())))) {
            return false;
        }
        return owners.contains(reference.owner())
                || (above != null && (isVirtual || mayBeBelow(reference.owner(), in, above)));
    }

    private static boolean mayBeBelow(String owner, Caller in, String above) {
        if (JdkNames.isJdk(owner)) {
            return JdkNames.isJdk(above.replace('.', '/'));
        }
        Set<String> supertypes = owner.replace('/', '.').equals(in.name()) ? in.supertypes() : null;
        return supertypes == null || supertypes.contains(above);
    }

    private static String packageOf(String binaryName) {
        return binaryName.substring(0, binaryName.lastIndexOf('.') + 1);
    }
}
