package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Obstacles;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.spi.Weaving;
import org.jspecify.annotations.Nullable;

/** The reasons for refusing a hook on uses, in words: the fact, the cause and the remedy. */
public final class UseRefusals {
    private UseRefusals() {}

    static String pointcutNamesNoMember(String pointcut, Class<?> type) {
        return "The pointcut " + pointcut + " names no method or field of " + type.getName() + " whose uses can be"
                + " hooked. Check the name. A compile-time constant has no reads, as the compiler copies its value.";
    }

    /** Why the query would reach no use of the member, with the remedy, or null if it may. */
    static @Nullable String obstacle(Declared member, Query query) {
        String cause = Obstacles.atUses(member);
        if (cause != null) {
            return cause
                    + (member.kind == Kind.FIELD_WRITE
                            ? ". Hook constructors() with after(...)."
                            : ". Hook the method that holds the use.");
        } else if (!Weaving.get().isAgent()) {
            return Refusals.needsTheAgent(member.isField() ? "a hook on a field" : "a hook on each new");
        } else if (member.isConstructor()) {
            return "calledFrom(...) selects uses, and the use of a constructor is a new. Use creations().";
        }
        return isOnlyUsedInJdk(member, query)
                ? "only the JDK's own code can use it. Add includingJdk() to the selection."
                : null;
    }

    static boolean isOnlyUsedInJdk(Declared member, Query query) {
        return member.isInJdk() && !member.isExported() && !query.includingJdk && query.callers == null;
    }

    static String noCreations(Subject subject) {
        String type = subject.type.getSimpleName();
        return subject.object != null
                ? "Cannot hook the creation of one object, because it exists already. Use Hooks.onAll(" + type
                        + ".class).creations()."
                : "Cannot hook the creations of " + subject + ", because it is abstract, and creations() means each new"
                        + " of exactly that class. Name a class that implements it.";
    }

    public static String notInCallers(MemberSet members) {
        return "Cannot hook " + members.query + " of " + members.type.getName() + " called from "
                + members.query.callers
                + ": that code holds no such use. A use in a lambda, or in a method that it calls, does not count. Name"
                + " the method that holds the use, or use inside(...) for all that runs beneath it.";
    }

    public static String missedWhileRunning(Declared use, String origin) {
        String option = use.kind == Kind.FIELD_WRITE && !use.isInJdk()
                ? ", or add fields=" + use.owner.getName() + " to the agent's options"
                : use.isMethod()
                        ? ", or add calls=" + use.owner.getName() + "." + use.name + " to the agent's options"
                        : "";
        return "warning: the hook registered at " + origin + " misses " + use + " at " + use.place
                + " until that method"
                + " is next called, because a running method keeps its old code. Register the hook before the method"
                + " starts, or move the use into a method of its own" + option + ".";
    }

    static String withoutCallingObject(Place place, Callers callers) {
        return "warning: calledFrom(" + callers + ") passes over " + place.target() + " at " + place
                + ", because that use has no calling object, as a method reference has none. Give calledFrom the"
                + " method of every " + place.holder().getSimpleName() + ", or write the use as a call in it.";
    }

    public static String callersWithoutCode(MemberSet callers) {
        return "calledFrom(...) takes methods or constructors with code of their own, and was given " + callers.query
                + " of " + callers.type.getName() + ". Name the method that holds the use.";
    }

    public static String calledFromTwice() {
        return "calledFrom(...) is refused, because the selection has one already, and a use stands in one method only."
                + " Register a hook for each caller.";
    }
}
