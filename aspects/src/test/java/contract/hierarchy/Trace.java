package contract.hierarchy;

import java.util.ArrayList;
import java.util.List;

/** The generated bodies that have run, by the name of their type. */
public final class Trace {
    static final List<String> BODIES = new ArrayList<>();

    private Trace() {}

    public static void body(String type) {
        BODIES.add(type);
    }
}
