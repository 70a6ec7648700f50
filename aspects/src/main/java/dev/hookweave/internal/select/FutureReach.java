package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.pointcut.TypeOutline;
import dev.hookweave.internal.spi.Descriptors;
import dev.hookweave.internal.spi.Interest;
import dev.hookweave.internal.spi.Outcome;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a class-wide member set needs of the classes that are yet to be loaded. It decides from names alone. */
public final class FutureReach {
    private final @Nullable MemberFilter filter;
    private final Set<String> names = new HashSet<>();
    private final Set<String> namesInJdk = new HashSet<>();
    private final Set<String> namesAndArities = new TreeSet<>();
    private final String key;
    private boolean mayBeInherited;

    private FutureReach(MemberSet members) {
        this.filter = members.filter;
        for (Declared method : members.overridable()) {
            names.add(method.name);
            namesAndArities.add(Descriptors.nameAndArity(method.name, method.descriptor));
            mayBeInherited |= members.type.isInterface() || method.owner.isInterface();
            if (members.goesIntoJdk(method)) {
                namesInJdk.add(method.name);
            }
        }
        this.key = members.query.key() + namesAndArities;
    }

    /** Null if no subtype can bring anything new. */
    public static @Nullable FutureReach of(MemberSet members) {
        return members.query.callers != null
                        || (members.filter == null && members.overridable().isEmpty())
                ? null
                : new FutureReach(members);
    }

    /** Equal for two that need the same, given the same target. */
    public String key() {
        return key;
    }

    /** Whether it can reach a class of the JDK. */
    public boolean goesIntoJdk() {
        return !namesInJdk.isEmpty() || (filter != null && filter.query.includingJdk);
    }

    /** Whether a subtype can implement one of the methods with what it inherits from an unrelated type. */
    public boolean mayBeInherited() {
        return mayBeInherited;
    }

    public boolean isImplementedBy(String nameAndArity) {
        return namesAndArities.contains(nameAndArity);
    }

    public boolean mayMatchGenerated(TypeOutline type, String method) {
        return filter != null && filter.query.pointcut != null && filter.query.pointcut.mayMatchGenerated(type, method);
    }

    /** As {@link Interest#methodsIn}. */
    public @Nullable Predicate<String> methodsIn(TypeOutline type, Outcome outcome) {
        Set<String> followed = outcome.status() == Outcome.Status.JDK ? namesInJdk : names;
        Predicate<String> swept = filter == null ? null : filter.candidatesIn(type, outcome);
        if (followed.isEmpty() && swept == null) {
            return null;
        }
        boolean constructors = filter != null && filter.query.pointcut != null;
        return new Predicate<>() {
            @Override
            public boolean test(String name) {
                int suffix = name.indexOf('-');
                return followed.contains(name)
                        || (suffix > 0 && followed.contains(name.substring(0, suffix)))
                        || (swept != null && (constructors || !name.equals("<init>")) && swept.test(name));
            }
        };
    }
}
