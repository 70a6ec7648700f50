package demo.recipes;

import com.google.gson.Gson;
import dev.hookweave.Hook;
import dev.hookweave.Hooks;
import dev.hookweave.Interceptor;
import dev.hookweave.Selection;
import java.util.List;

/** Patches the result of a call that passes through several overloads. */
final class PatchOnce {
    public static void main(String[] args) {
        Gson gson = new Gson();
        Selection<Gson> toJson = Hooks.on(gson).method("toJson");
        Interceptor<Gson> envelope = call -> {
            Object result = call.proceed();
            return result instanceof String json ? "{\"data\":" + json + "}" : result;
        };

        Hook everyOverload = toJson.around(envelope);
        System.out.println(gson.toJson(List.of("tea")));
        everyOverload.close();

        toJson.outermost().around(envelope);
        System.out.println(gson.toJson(List.of("tea")));
    }
}
