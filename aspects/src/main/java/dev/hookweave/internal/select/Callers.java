package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.KotlinNames;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.platform.Log;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.Descriptors;
import java.lang.StackWalker.StackFrame;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The methods to whose own code {@code calledFrom} confines a hook. The callee's class holds the hook, and so this keeps
 * neither a calling object alive nor a calling class.
 */
public final class Callers {
    /** The calling class holds its code for as long as a hook has the key. */
    private static final ClassValue<Map<Callers, CallingCode>> HELD = new ClassValue<>() {
        @Override
        protected Map<Callers, CallingCode> computeValue(Class<?> type) {
            return Collections.synchronizedMap(new WeakHashMap<>());
        }
    };

    final boolean goIntoJdk;

    private final WeakReference<CallingCode> code;

    @SuppressWarnings({"unused", "FieldCanBeLocal"}) // It holds the code of a class that is never unloaded.
    private final @Nullable CallingCode lasting;

    private final @Nullable WeakReference<Object> object;
    private final String description;

    public Callers(Subject subject, MemberSet members) {
        CallingCode selected = new CallingCode(members, subject.object != null);
        this.goIntoJdk = members.goesIntoJdk();
        this.code = new WeakReference<>(selected);
        this.lasting = Declarations.outlives(members.type, Object.class) ? selected : null;
        this.object = subject.object == null ? null : new WeakReference<>(subject.object);
        this.description = subject.pointcut != null ? subject.pointcut : members.query + " of " + subject;
        if (lasting == null) {
            HELD.get(members.type).put(this, selected);
        }
    }

    /** Whether an object's methods may be {@code suspend} functions, whose code does not keep the object at hand. */
    public static boolean maySuspend(Subject caller, Query methods) {
        if (caller.object == null) {
            return false;
        }
        for (Class<?> type : Declarations.supertypes(caller.type)) {
            if (KotlinNames.isKotlin(type)
                    && Declarations.of(type).members.stream()
                            .anyMatch(method -> method.suspends() && methods.maySelectCodeOf(method.name))) {
                return true;
            }
        }
        return false;
    }

    /** Null once the calling class has been unloaded. */
    @Nullable
    CallingCode code() {
        return code.get();
    }

    /** Whether the use stands in one of the methods, or in an accessor that one may call. This may run a user's filter. */
    boolean hold(Place place) {
        return Accessors.hold(place) || include(place.holder(), place.use().caller());
    }

    /** What is left to ask, at each run of a use that they hold, of the calling object; null if nothing is. */
    @Nullable
    Predicate<@Nullable Object> testAt(Place place) {
        if (Accessors.hold(place)) {
            return none -> {
                StackFrame frame = Accessors.callerOf(place);
                return frame != null
                        && include(frame.getDeclaringClass(), frame.getMethodName() + frame.getDescriptor());
            };
        }
        if (object != null && Descriptors.suspends(place.use().caller()) && KotlinNames.isKotlin(place.holder())) {
            return null; // A mark tells the object's calls from the others.
        }
        CallingCode known = code();
        return object == null && known != null && known.members.type.isAssignableFrom(place.holder())
                ? null
                : new IsTarget(place);
    }

    static boolean areSame(@Nullable Callers one, @Nullable Callers other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        boolean sameObject = (one.object == null || other.object == null)
                ? one.object == null && other.object == null
                : one.object.refersTo(other.object.get());
        CallingCode first = one.code();
        CallingCode second = other.code();
        return sameObject
                && first != null
                && second != null
                && first.members.type == second.members.type
                && first.members.selectsSameAs(second.members);
    }

    @Override
    public String toString() {
        return description;
    }

    private boolean include(Class<?> type, String key) {
        CallingCode known = code();
        return known != null && known.includes(type, key);
    }

    private final class IsTarget implements Predicate<@Nullable Object> {
        private final Place place;

        IsTarget(Place place) {
            this.place = place;
        }

        @Override
        public boolean test(@Nullable Object caller) {
            if (caller == null) {
                try (OwnWork work = OwnWork.begin()) {
                    Log.once(UseRefusals.withoutCallingObject(place, Callers.this));
                }
                return false;
            } else if (object != null) {
                return object.refersTo(caller);
            }
            CallingCode known = code();
            return known != null && known.members.type.isInstance(caller);
        }
    }
}
