package demo.recipes;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.hookweave.Hooks;

/** Logs a whole library. Printing one of its objects calls the library, which must not log again. */
final class LogEveryCall {
    public static void main(String[] args) {
        JsonArray order = new JsonArray();

        Hooks.matching("execution(public * com.google.gson..*(..))")
                .nonReentrant()
                .always(call -> {
                    Object outcome = call.failure() == null ? call.result() : call.failure();
                    System.out.println(call.self() + "." + call.member().getName() + call.args() + " = " + outcome
                            + " (" + call.elapsed().toMillis() + " ms)");
                });

        order.add("tea");
        JsonElement item = order.get(0);
        try {
            System.out.println(item.getAsInt());
        } catch (NumberFormatException e) {
            System.out.println("the caller got the exception too");
        }
    }
}
