package dev.hookweave.internal.hook;

import dev.hookweave.Condition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a selection's modifiers have set. */
public record Modifiers(
        List<Condition<Object>> conditions,
        boolean once,
        int priority,
        @Nullable Thread thread,
        boolean logFailures) {
    public static final Modifiers NONE = new Modifiers(List.of(), false, 0, null, false);

    @SuppressWarnings("unchecked") // The selection's type parameter has checked the receiver.
    public Modifiers when(Condition<?> condition) {
        List<Condition<Object>> all = new ArrayList<>(conditions);
        all.add((Condition<Object>) condition);
        return new Modifiers(List.copyOf(all), once, priority, thread, logFailures);
    }

    public Modifiers withOnce() {
        return new Modifiers(conditions, true, priority, thread, logFailures);
    }

    public Modifiers withPriority(int value) {
        return new Modifiers(conditions, once, value, thread, logFailures);
    }

    public Modifiers onThread(Thread value) {
        return new Modifiers(conditions, once, priority, value, logFailures);
    }

    public Modifiers loggingFailures() {
        return new Modifiers(conditions, once, priority, thread, true);
    }

    /** Conditions are compared by identity, as no user code may run under the registry's lock. */
    public boolean areSameAs(Modifiers other) {
        boolean same = once == other.once
                && priority == other.priority
                && thread == other.thread
                && logFailures == other.logFailures
                && conditions.size() == other.conditions.size();
        for (int i = 0; same && i < conditions.size(); i++) {
            same = conditions.get(i) == other.conditions.get(i);
        }
        return same;
    }

    public boolean admitEveryCall() {
        return conditions.isEmpty() && !once && thread == null;
    }

    public boolean admitThisThread() {
        return thread == null || thread == Thread.currentThread();
    }

    @Override
    public String toString() {
        return "priority " + priority
                + (conditions.isEmpty() ? "" : ", when a condition holds")
                + (once ? ", once" : "")
                + (thread == null ? "" : ", on thread \"" + thread.getName() + "\"")
                + (logFailures ? ", logging failures" : "");
    }
}
