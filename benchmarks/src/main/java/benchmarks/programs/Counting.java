package benchmarks.programs;

import benchmarks.Tally;
import dev.hookweave.Call;
import dev.hookweave.Callback;

/** Adds the first argument to the counter. A class, since each instance has to be a different callback. */
final class Counting implements Callback<Object> {
    @Override
    public void on(Call<Object> call) {
        Tally.add(call.arg(0, Integer.class));
    }
}
