package dev.hookweave.integration.concurrency;

import dev.hookweave.Call;
import dev.hookweave.Callback;
import java.util.List;

/** A callback on {@link Door#open} that leaves its name in the call's own list, so calls share nothing. */
enum Signature implements Callback<Door> {
    A,
    B,
    C,
    DAY,
    NIGHT,
    ONCE;

    @Override
    @SuppressWarnings("unchecked")
    public void on(Call<Door> call) {
        ((List<String>) call.arg(0)).add(name());
    }
}
