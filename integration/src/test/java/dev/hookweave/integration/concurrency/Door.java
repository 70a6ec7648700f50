package dev.hookweave.integration.concurrency;

import java.util.ArrayList;
import java.util.List;

/** The hooked class of the races. Each callback signs the list that its call carries. */
public final class Door {
    public void open(List<String> signatures) {
        signatures.add("body");
    }

    /** Makes one call, and says what ran in it. */
    String ran() {
        List<String> signatures = new ArrayList<>();
        open(signatures);
        return String.join(" ", signatures);
    }
}
