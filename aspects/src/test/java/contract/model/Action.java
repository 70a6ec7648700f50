package contract.model;

import java.util.List;

/** One thing that a user does, to the library and to the model alike. */
sealed interface Action {
    enum Step {
        DISABLE,
        BEFORE,
        AROUND,
        REPLACE,
        AFTER,
        RESULT,
        ERROR,
        ALWAYS
    }

    enum Owner {
        PLAIN,
        GROUP,
        BEHAVIOR
    }

    /** Two objects, of which only the second is a {@code Turbo}, and their two classes. */
    enum Scope {
        FIRST,
        SECOND,
        ALL_MACHINES,
        ALL_TURBOS;

        boolean isObject() {
            return this == FIRST || this == SECOND;
        }

        boolean covers(Scope object) {
            return this == object || this == ALL_MACHINES || (this == ALL_TURBOS && object == SECOND);
        }
    }

    /** A hook apart from its target. One name is one callback object, whatever the step. Zero times is no limit. */
    record Spec(Step step, String callback, int priority, int skip, int times) {}

    record Add(Scope scope, Owner owner, Spec spec) implements Action {}

    /** Closes one of the handles so far, open or not. */
    record Close(int handle) implements Action {}

    record Remove(Scope scope, Owner owner, String callback) implements Action {}

    record CloseGroup() implements Action {}

    record Become(Scope object, List<Spec> specs) implements Action {}

    record Run(Scope object, boolean fail) implements Action {}
}
