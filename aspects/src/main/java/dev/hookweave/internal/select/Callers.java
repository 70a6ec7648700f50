package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.spi.Caller;
import dev.hookweave.internal.spi.Outcome;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The methods to whose own code {@code calledFrom} confines a hook. It does not keep a calling object alive. */
public final class Callers {
    final MemberSet members;
    private final @Nullable WeakReference<Object> object;
    private final @Nullable FutureReach future;
    private final String description;

    public Callers(Subject subject, MemberSet members) {
        this.members = members;
        this.object = subject.object == null ? null : new WeakReference<>(subject.object);
        this.future = subject.object == null ? FutureReach.of(members) : null;
        this.description = subject.pointcut != null ? subject.pointcut : members.query + " of " + subject;
    }

    /** Whether the use stands in one of the methods. This may run a user's filter. */
    boolean hold(Place place) {
        Declared caller = place.caller();
        return caller != null && members.selectsCodeOf(caller);
    }

    /** What is left to ask, at each run of a use that they hold, of the calling object; null if nothing is. */
    @Nullable
    Predicate<@Nullable Object> testAt(Place place) {
        return object == null && members.type.isAssignableFrom(place.holder()) ? null : new IsTarget();
    }

    /** Those of the methods that are loaded now. */
    List<Declared> loaded() {
        List<Declared> loaded = new ArrayList<>(members.concrete());
        if (future != null) {
            loaded.addAll(new LoadedClasses(members).reached());
        }
        return loaded;
    }

    /** The names of the methods of a class that may be among them. It runs no user code and loads no class. */
    List<String> namesIn(Caller type, Outcome outcome) {
        Predicate<String> test = future == null ? null : future.methodsIn(type, outcome);
        if (test == null) {
            return List.of();
        }
        Set<String> supertypes = members.type == Object.class ? null : type.supertypes();
        List<String> names = new ArrayList<>();
        if (supertypes == null || supertypes.contains(members.type.getName())) {
            for (String name : type.methodNames()) {
                if (test.test(name)) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    /** Whether the selection is about classes that may be yet to come, more than about those that are here. */
    boolean awaitClasses() {
        return future != null
                && (members.query.pointcut != null || members.concrete().isEmpty());
    }

    static boolean areSame(@Nullable Callers one, @Nullable Callers other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        boolean sameObject = (one.object == null || other.object == null)
                ? one.object == null && other.object == null
                : one.object.refersTo(other.object.get());
        return sameObject && one.members.type == other.members.type && one.members.selectsSameAs(other.members);
    }

    @Override
    public String toString() {
        return description;
    }

    private final class IsTarget implements Predicate<@Nullable Object> {
        @Override
        public boolean test(@Nullable Object caller) {
            return object != null ? caller != null && object.refersTo(caller) : members.type.isInstance(caller);
        }
    }
}
