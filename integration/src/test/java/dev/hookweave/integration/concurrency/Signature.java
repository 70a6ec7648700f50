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

    /** Whether any call has come by the tuned path. */
    static volatile boolean sawTunedCall;

    @Override
    @SuppressWarnings("unchecked")
    public void on(Call<Door> call) {
        if (!sawTunedCall && call.getClass().isHidden()) {
            sawTunedCall = true;
        }
        ((List<String>) call.arg(0)).add(name());
    }
}
