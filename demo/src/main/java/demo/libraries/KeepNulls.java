package demo.libraries;

import com.google.gson.Gson;
import com.google.gson.stream.JsonWriter;
import dev.hookweave.Hooks;
import org.jspecify.annotations.Nullable;

/** Makes one {@code Gson}, which is built already, write nulls, by changing a call inside its {@code toJson}. */
final class KeepNulls {
    record Order(String item, @Nullable String note) {}

    public static void main(String[] args) {
        Gson gson = new Gson();
        Hooks.onAll(JsonWriter.class)
                .method("setSerializeNulls")
                .calledFrom(Hooks.on(gson).method("toJson"))
                .around(call -> call.proceedWith(true));

        Order order = new Order("tea", null);
        System.out.println("this Gson: " + gson.toJson(order));
        System.out.println("another:   " + new Gson().toJson(order));
    }
}
