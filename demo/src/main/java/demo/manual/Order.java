package demo.manual;

import dev.hookweave.Hooks;
import dev.hookweave.Selection;

/** Shows the steps of one call, whatever the order of registration. */
final class Order {
    static final class Kettle {
        int boil() {
            System.out.println("body");
            return 100;
        }
    }

    public static void main(String[] args) {
        Kettle kettle = new Kettle();
        Selection<Kettle> boil = Hooks.on(kettle).method("boil");
        boil.result(degrees -> System.out.println("result " + degrees));
        boil.after(call -> System.out.println("after"));
        boil.replace(call -> {
            System.out.println("replace");
            return call.proceed();
        });
        boil.around(call -> {
            System.out.println("around");
            return call.proceed();
        });
        Hooks.onAll(Kettle.class).method("boil").before(call -> System.out.println("before, every kettle"));
        boil.before(call -> System.out.println("before, this kettle"));
        kettle.boil();
    }
}
