package contract.model;

import java.util.List;

/** The class under hooks. */
class Machine {
    private final List<String> log;

    Machine(List<String> log) {
        this.log = log;
    }

    String run(boolean fail) {
        log.add("body");
        if (fail) {
            throw new IllegalStateException("failed");
        }
        return "done";
    }

    /** Overrides and calls up, which must not fire a second time. */
    static class Turbo extends Machine {
        Turbo(List<String> log) {
            super(log);
        }

        @Override
        String run(boolean fail) {
            return super.run(fail);
        }
    }
}
