package demo.manual;

import dev.hookweave.HookException;
import dev.hookweave.HookGroup;
import dev.hookweave.Hooks;

/** Asks why a hook does not fire. */
final class Explain {
    static final class Printer {
        void print(String page) {}

        native void reset();
    }

    public static void main(String[] args) {
        Printer printer = new Printer();

        try {
            Hooks.on(printer).method("pritn").before(call -> System.out.println(call.args()));
        } catch (HookException e) {
            System.out.println(e.getMessage());
        }

        System.out.println(Hooks.explain(Printer.class));

        HookGroup audit = new HookGroup("audit");
        audit.onAll(Printer.class).method("print").before(call -> System.out.println(call.args()));
        Hooks.on(printer).method("print").priority(5).disable("out of paper");
        System.out.println(Hooks.on(printer).method("print").explain());
    }
}
