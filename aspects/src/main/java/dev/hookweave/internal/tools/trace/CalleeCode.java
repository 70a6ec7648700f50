package dev.hookweave.internal.tools.trace;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.spi.MemberReference;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which code outside the JDK a call runs. These methods may load classes. */
final class CalleeCode {
    /** With more implementations than this, weaving them all for one proxy would be a guess. */
    private static final int MOST_BEHIND_A_PROXY = 3;

    private static final Set<Class<?>> BOXES = Set.of(
            Boolean.class,
            Byte.class,
            Character.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class);

    private CalleeCode() {}

    /** The receiver is given if it is a lambda or a proxy, whose own code no agent needs to see. */
    static List<Declared> behind(Declared method, @Nullable Class<?> receiver) {
        List<Declared> bodies =
                receiver == null ? List.of(method) : receiver.isHidden() ? behindLambda(receiver) : behindProxy(method);
        return bodies.stream().filter(CalleeCode::hasCodeInReach).toList();
    }

    /** A method, and then the bodies of its lambdas as javac and Kotlin name them. */
    static List<Declared> withLambdas(Declared method) {
        String ofJavac = "lambda$" + TracedMember.name(method) + "$";
        String ofKotlin = method.name + "$lambda";
        return Stream.concat(
                        Stream.of(method),
                        method.declarations.members.stream()
                                .filter(other -> other.name.startsWith(ofJavac) || other.name.startsWith(ofKotlin)))
                .toList();
    }

    /** False for the calls that a compiler writes to box a value or to join strings. */
    static boolean isWorthALine(Declared callee) {
        boolean boxing = BOXES.contains(callee.owner)
                && (callee.name.equals("valueOf")
                        ? !callee.descriptor.startsWith("(L")
                        : callee.name.endsWith("Value"));
        return !boxing && callee.owner != StringBuilder.class;
    }

    private static boolean hasCodeInReach(Declared method) {
        return method.kind != Kind.ABSTRACT
                && !method.isGuardedAtItsUses()
                && method.declarations.outcome().isOrdinary();
    }

    /** Outside the JDK, the class of a lambda names one method: its body, or the one that it refers to. */
    private static List<Declared> behindLambda(Class<?> lambda) {
        List<Declared> bodies = new ArrayList<>();
        for (MemberReference reference : Weaving.get().references(lambda)) {
            try {
                Class<?> owner = Class.forName(reference.owner().replace('/', '.'), false, lambda.getClassLoader());
                Declarations.of(owner).members.stream()
                        .filter(member -> !reference.isField() && member.name.equals(reference.name()))
                        .forEach(bodies::add);
            } catch (ClassNotFoundException theLambdaItself) {
                // A hidden class cannot be found by its name.
            }
        }
        return bodies;
    }

    /** Only the calls of the implementation that runs will show. */
    private static List<Declared> behindProxy(Declared method) {
        List<Declared> bodies = Stream.of(Weaving.get().loadedClasses())
                .filter(type -> method.owner.isAssignableFrom(type) && !type.isInterface() && !type.isArray())
                .filter(type -> !method.isInJdk() && Weaving.get().outcome(type).isOrdinary())
                .map(type -> Overriding.implementation(type, method, method.owner))
                .filter(CalleeCode::hasCodeInReach)
                .distinct()
                .toList();
        return bodies.size() <= MOST_BEHIND_A_PROXY ? bodies : List.of();
    }
}
