package dev.hookweave.internal.hook;

import dev.hookweave.Condition;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a selection's modifiers have set. It is immutable: a field is set only on a copy that nobody has seen yet. */
public final class Modifiers implements Cloneable {
    public static final Modifiers NONE = new Modifiers();

    List<Condition<Object>> conditions = List.of();

    /** Zero for no limit. */
    int times;

    int skip;
    int priority;
    boolean logFailures;
    boolean onCompletion;

    private @Nullable WeakReference<Thread> thread;
    private int threadHash;
    private List<Outer> inside = List.of();
    private boolean outermost;
    private boolean nonReentrant;

    /** The outer selection of an {@code inside}. The selection itself is opaque here. */
    public record Outer(
            long identity, String description, @Nullable Object selection) {
        @Override
        public String toString() {
            return description;
        }
    }

    private Modifiers() {}

    @SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
    public Modifiers when(Condition<?> condition) {
        Modifiers copy = copy();
        copy.conditions = with(conditions, (Condition<Object>) condition);
        return copy;
    }

    public Modifiers mapConditions(UnaryOperator<Object> mapping) {
        if (conditions.isEmpty()) {
            return this;
        }
        Modifiers mapped = copy();
        mapped.conditions = List.of();
        for (Condition<Object> condition : conditions) {
            mapped = mapped.when((Condition<?>) mapping.apply(condition));
        }
        return mapped;
    }

    public Modifiers withTimes(int count) {
        Modifiers copy = copy();
        copy.times = count;
        return copy;
    }

    public Modifiers withSkip(int count) {
        Modifiers copy = copy();
        copy.skip = count;
        return copy;
    }

    public Modifiers withPriority(int value) {
        Modifiers copy = copy();
        copy.priority = value;
        return copy;
    }

    public Modifiers onThread(Thread value) {
        Modifiers copy = copy();
        copy.thread = new WeakReference<>(value);
        copy.threadHash = System.identityHashCode(value);
        return copy;
    }

    public Modifiers loggingFailures() {
        Modifiers copy = copy();
        copy.logFailures = true;
        return copy;
    }

    public Modifiers withInside(Outer outer) {
        Modifiers copy = copy();
        copy.inside = with(inside, outer);
        return copy;
    }

    /** For a hook that has been registered, which must not keep the targets of its outer selections alive. */
    public Modifiers withoutOuterSelections() {
        if (inside.isEmpty()) {
            return this;
        }
        Modifiers copy = copy();
        copy.inside = List.of();
        for (Outer outer : inside) {
            copy.inside = with(copy.inside, new Outer(outer.identity, outer.description, null));
        }
        return copy;
    }

    public Modifiers withOutermost() {
        Modifiers copy = copy();
        copy.outermost = true;
        return copy;
    }

    public Modifiers withNonReentrant() {
        Modifiers copy = copy();
        copy.nonReentrant = true;
        return copy;
    }

    public Modifiers withOnCompletion() {
        Modifiers copy = copy();
        copy.onCompletion = true;
        return copy;
    }

    /** Only those that say which calls are calls of the selection, as opposed to how its hooks run. */
    public Modifiers forMarking() {
        Modifiers copy = NONE.copy();
        copy.conditions = conditions;
        copy.thread = thread;
        copy.threadHash = threadHash;
        copy.inside = inside;
        copy.logFailures = logFailures;
        return copy;
    }

    public List<Outer> inside() {
        return inside;
    }

    public boolean outermost() {
        return outermost;
    }

    public boolean nonReentrant() {
        return nonReentrant;
    }

    /** Whether some calls of the selected members are no calls of the selection. */
    public boolean haveConditions() {
        return !conditions.isEmpty() || !inside.isEmpty() || thread != null;
    }

    /** Whether a call that this thread made now would be admitted, whatever its arguments and its callers. */
    public boolean surelyAdmitThisThread() {
        return conditions.isEmpty() && inside.isEmpty() && admitThisThread();
    }

    /** Conditions are compared by identity, as no user code may run under the registry's lock. */
    boolean areSameAs(Modifiers other) {
        return this == other
                || (times == other.times
                        && skip == other.skip
                        && priority == other.priority
                        && (thread == null
                                ? other.thread == null
                                : other.thread != null && other.thread.refersTo(thread.get()))
                        && logFailures == other.logFailures
                        && onCompletion == other.onCompletion
                        && outermost == other.outermost
                        && nonReentrant == other.nonReentrant
                        && areSame(conditions, other.conditions)
                        && hasSameOutersAs(other));
    }

    /** A hash of those that can differ in many ways, for {@link #areSameAs}. */
    int likeness() {
        int hash = ((threadHash * 31 + times) * 31 + skip) * 31 + priority;
        for (int i = 0; i < conditions.size(); i++) {
            hash = hash * 31 + System.identityHashCode(conditions.get(i));
        }
        for (int i = 0; i < inside.size(); i++) {
            hash = hash * 31 + (int) inside.get(i).identity;
        }
        return hash;
    }

    boolean count() {
        return times > 0 || skip > 0;
    }

    boolean nameAThread() {
        return thread != null;
    }

    boolean admitThisThread() {
        return thread == null || thread.refersTo(Thread.currentThread());
    }

    @Override
    public String toString() {
        Thread only = thread == null ? null : thread.get();
        return "priority " + priority
                + (conditions.isEmpty() ? "" : ", when a condition holds")
                + (skip == 0 ? "" : ", skipping " + skip)
                + (times == 0 ? "" : times == 1 ? ", once" : ", " + times + " times")
                + (thread == null
                        ? ""
                        : only == null ? ", on a thread that has ended" : ", on thread \"" + only.getName() + "\"")
                + (inside.isEmpty() ? "" : ", inside " + inside)
                + (outermost ? ", outermost" : "")
                + (nonReentrant ? ", non-reentrant" : "")
                + (onCompletion ? ", on completion" : "")
                + (logFailures ? ", logging failures" : "");
    }

    private boolean hasSameOutersAs(Modifiers other) {
        boolean same = inside.size() == other.inside.size();
        for (int i = 0; same && i < inside.size(); i++) {
            same = inside.get(i).identity == other.inside.get(i).identity;
        }
        return same;
    }

    private static boolean areSame(List<?> one, List<?> other) {
        boolean same = one.size() == other.size();
        for (int i = 0; same && i < one.size(); i++) {
            same = one.get(i) == other.get(i);
        }
        return same;
    }

    private static <E> List<E> with(List<E> list, E last) {
        List<E> all = new ArrayList<>(list);
        all.add(last);
        return List.copyOf(all);
    }

    private Modifiers copy() {
        try {
            return (Modifiers) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
