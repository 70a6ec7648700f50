package dev.hookweave;

import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.Registry;
import dev.hookweave.internal.request.AspectRequest;
import dev.hookweave.internal.request.Availability;
import dev.hookweave.internal.request.Binder;
import dev.hookweave.internal.select.Query;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * One object, or a type with all its instances, whose members can be selected.
 *
 * <p>A target is immutable. Any thread may use it, also from inside a callback. A selection that cannot fire throws a
 * {@link HookException} when a hook is registered on it, not before.
 *
 * @param <T> the type of the receivers
 */
public final class Target<T> {
    private final Binder binder;

    Target(Binder binder) {
        this.binder = binder;
    }

    /** Selects every overload of that name that the target's type declares or inherits, and their overrides. */
    public Selection<T> method(String name) {
        return select(Query.method(Objects.requireNonNull(name, "name")));
    }

    /**
     * Selects the hookable methods that pass a filter, and their overrides. For a class target the filter also sees
     * the methods that subtypes declare, on the thread that registers the hook or first calls one.
     */
    public Selection<T> methods(Predicate<Method> filter) {
        return select(Query.methods(Objects.requireNonNull(filter, "filter")));
    }

    /**
     * Selects every hookable method; for a class target also those that subtypes declare. Methods that a class outside
     * the JDK inherits from the JDK need {@link Selection#includingJdk}.
     */
    public Selection<T> allMethods() {
        return select(Query.methods(null));
    }

    /**
     * Selects the constructors that a class target declares. Hooks run once {@code super(...)} or {@code this(...)} has
     * returned. One that sets final fields, or is not your own code's, takes no {@code around}, and a
     * replacement of it cannot proceed. A replacement cannot give another object; one of {@link #creations} can.
     */
    public Selection<T> constructors() {
        return select(Query.constructors());
    }

    /**
     * Selects each {@code new} of exactly the class of a class target, once, whatever its constructors call; {@code
     * Type::new} too. {@link Call#self} is null and the result is the object, so {@code replace} can hand out another.
     */
    public Selection<T> creations() {
        return select(Query.creations());
    }

    /** Selects reads of a field. There is no argument, and the result is the value. */
    public Selection<T> fieldReads(String name) {
        return select(Query.fieldReads(Objects.requireNonNull(name, "name")));
    }

    /** Selects writes to a field that is not final. The one argument is the new value. */
    public Selection<T> field(String name) {
        return select(Query.field(Objects.requireNonNull(name, "name")));
    }

    /**
     * Selects the static initialiser of a class target, without initialising the class. It takes observers, {@code
     * disable}, and a replacement, which skips it and cannot proceed. A hook is refused once the class is initialised.
     *
     * <p>Callbacks run on the thread that initialises the class, while other threads that use the class wait. What they
     * throw fails the initialisation for good. {@link Call#member} is a plain {@code Member} named {@code <clinit>}.
     */
    public Selection<T> staticInitializer() {
        return select(Query.staticInitializer());
    }

    /** Selects the setter of a property if there is one, else writes to the field of that name. */
    public Selection<T> property(String name) {
        return select(Query.property(Objects.requireNonNull(name, "name")));
    }

    /**
     * Runs the advice of an instance of an AspectJ aspect, in either style, for this target alone, as AspectJ's
     * weaver would. The aspect takes its place among the {@code around} hooks, and runs once if it is attached twice.
     * Closing the hook removes all of its advice in one step.
     *
     * @throws HookException naming the advice and the cause, if any of it cannot run; or if none matches the target
     */
    public Hook aspect(Object aspect) {
        var unused = binder.loadedSubject(
                "aspect(...)", "Give onAll the Class, or use Hooks.aspect with a pointcut that names it.");
        return AspectRequest.attach(binder, aspect);
    }

    /** Swaps an object's behavior for another in one step, so that no call sees a mix. Its other hooks stay. */
    public void become(Behavior<? super T> behavior) {
        Objects.requireNonNull(behavior, "behavior").applyTo(binder);
    }

    /**
     * The public methods that are not disabled now, by name, without those that {@code Object} declares. It evaluates
     * {@code disableWhile} conditions on an object target, and ignores a disable made under {@code when}.
     */
    public List<Method> available() {
        return Availability.of(binder.loadedSubject("available()", "Give onAll the Class."));
    }

    /** The hooks that stand on this very target, oldest first, whoever owns them. */
    public List<Hook> hooks() {
        try (OwnWork work = OwnWork.begin()) {
            return Registry.hooksOn(binder.subject());
        }
    }

    private Selection<T> select(Query query) {
        return new Selection<>(binder, query);
    }
}
