package dev.hookweave.integration.model;

import java.util.List;

/** One thing that a user does, to the library and to the model alike. A program is a list of these. */
sealed interface Action {
    enum Owner {
        PLAIN,
        GROUP,
        BEHAVIOR
    }

    /** Two objects of one {@link Kind}, their class, the second's subclass, and a plain class that stands apart. */
    enum Scope {
        FIRST,
        SECOND,
        ROOM,
        CLASS,
        SUBCLASS;

        boolean isObject() {
            return this == FIRST || this == SECOND;
        }

        boolean covers(Scope receiver) {
            return this == receiver
                    || (this == CLASS && receiver.isObject())
                    || (this == SUBCLASS && receiver == SECOND);
        }
    }

    /** How a body ends. A promise is a stage that the next {@link Settle} completes. */
    enum End {
        RETURNS,
        THROWS,
        PROMISES
    }

    record Add(Scope scope, Owner owner, Spec spec) implements Action {}

    /** Closes one of the handles so far, open or not. */
    record Close(int handle) implements Action {}

    record Remove(Scope scope, Owner owner, Spec.Conduct callback) implements Action {}

    record CloseGroup() implements Action {}

    record Become(Scope object, List<Spec> specs) implements Action {}

    /**
     * A call of the hooked method.
     *
     * @param id names the call in the trace; conditions ask whether it is even
     * @param body what the method's body does
     * @param aside what one callback does when it starts, among those that are given the call
     * @param turn how many such callbacks start before that one
     */
    record Run(int id, Scope receiver, End end, List<Action> body, int turn, List<Action> aside) implements Action {
        /** The id of the calls that {@link Heat} repeats, which stay on their thread. */
        static final int REPEATED = 0;

        boolean isEven() {
            return id % 2 == 0;
        }

        @Override
        public String toString() {
            return "call " + id + " of " + receiver + " " + end
                    + (aside.isEmpty() ? "" : ", callback " + turn + " does " + aside)
                    + (body.isEmpty() ? "" : ", body does " + body);
        }
    }

    /** Repeats a call until its method has been tuned and its caller compiled. */
    record Heat(int rounds, Run run) implements Action {}

    /** Waits while a new thread acts. */
    record Elsewhere(List<Action> actions) implements Action {}

    /** Completes the stages that bodies have promised. */
    record Settle(boolean fail) implements Action {}

    /** Closes every hook, and waits until the receivers' class has its own code back. */
    record Restore() implements Action {}
}
