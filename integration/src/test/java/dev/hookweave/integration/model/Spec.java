package dev.hookweave.integration.model;

import dev.hookweave.integration.model.Action.Run;
import dev.hookweave.integration.model.Action.Scope;
import java.util.Map;

/**
 * A hook apart from its target.
 *
 * @param modifiers each with its argument, which is the empty string if it takes none
 */
record Spec(Step step, Conduct callback, Map<Modifier, Object> modifiers) {
    enum Step {
        DISABLE,
        BEFORE,
        AROUND,
        REPLACE,
        AFTER,
        RESULT,
        ERROR,
        ALWAYS;

        boolean followsTheBody() {
            return compareTo(REPLACE) > 0;
        }

        boolean observes() {
            return this == BEFORE || followsTheBody();
        }
    }

    /** Each writes to the trace. The last three say how an interceptor proceeds, if not just once. */
    enum Conduct {
        A,
        B,
        THROWING,
        NEVER,
        TWICE,
        ELSEWHERE
    }

    /** Every modifier of a selection. {@code once()} is {@code TIMES} with an argument of one. */
    enum Modifier {
        WITH_PARAMETERS,
        WITHOUT_OVERRIDES,
        INCLUDING_JDK,
        WHEN,
        ON_THIS_THREAD,
        INSIDE,
        OUTERMOST,
        NON_REENTRANT,
        SKIP,
        TIMES,
        ON_COMPLETION,
        PRIORITY,
        LOG_FAILURES
    }

    /** The calls that pass a condition. A selection is given no condition for {@code ALL}. */
    enum Passing {
        ALL,
        EVEN,
        ODD;

        boolean test(Run run) {
            return this == ALL || (this == EVEN) == run.isEven();
        }
    }

    /** The argument of {@code INSIDE}. */
    record Outer(Scope scope, Passing passing) {}

    boolean has(Modifier modifier) {
        return modifiers.containsKey(modifier);
    }

    int number(Modifier modifier) {
        return (Integer) modifiers.getOrDefault(modifier, 0);
    }

    Passing passing() {
        return (Passing) modifiers.getOrDefault(Modifier.WHEN, Passing.ALL);
    }

    Outer outer() {
        return (Outer) modifiers.get(Modifier.INSIDE);
    }

    /**
     * Tells apart the modifiers that choose members, and is zero for none. Each choice gets callback objects of its own,
     * so that two hooks are duplicates only if their specs are equal.
     */
    int choice() {
        return (has(Modifier.WITH_PARAMETERS) ? 1 : 0)
                + (has(Modifier.WITHOUT_OVERRIDES) ? 2 : 0)
                + (has(Modifier.INCLUDING_JDK) ? 4 : 0);
    }

    @Override
    public String toString() {
        return step + " " + callback + " " + modifiers;
    }
}
