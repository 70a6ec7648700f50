package demo.libraries;

import com.google.gson.Gson;
import dev.hookweave.Callback;
import dev.hookweave.HookGroup;

/** Prints the arguments and results of one {@code Gson} instance. */
final class WatchGson {
    record Order(String item, int count) {}

    public static void main(String[] args) {
        Gson watched = new Gson();
        Callback<Gson> show =
                call -> System.out.println("  " + call.member().getName() + call.args() + " = " + call.result());

        try (HookGroup hooks = new HookGroup("JSON trace")) {
            hooks.on(watched).method("toJson").withParameters(Object.class).after(show);
            hooks.on(watched)
                    .method("fromJson")
                    .withParameters(String.class, Class.class)
                    .after(show);
            roundTrip("the hooked Gson", watched);
            roundTrip("another Gson", new Gson());
        }
        roundTrip("the first Gson, hooks removed", watched);
    }

    private static void roundTrip(String title, Gson gson) {
        System.out.println(title);
        Order copy = gson.fromJson(gson.toJson(new Order("tea", 2)), Order.class);
        System.out.println("  got back " + copy.count() + " " + copy.item());
    }
}
