package shop;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import probe.Trace;

@Till.Audited(value = "class", level = 1)
public class Till {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Audited {
        String value();

        int level();
    }

    public static class Express extends Till {
        public Express() {
            super("express");
        }

        @Override
        public int ring(int amount) {
            Trace.say("body Express.ring");
            return super.ring(amount + 1);
        }
    }

    private String name;

    public Till(String name) {
        Trace.say("body new " + name);
        if (name.isEmpty()) {
            throw new IllegalArgumentException("no name");
        }
        this.name = name;
    }

    @Audited(value = "method", level = 3)
    public int ring(int amount) {
        Trace.say("body ring " + amount + " on " + name);
        if (amount < 0) {
            throw new IllegalStateException("negative");
        }
        return taxed(amount);
    }

    private int taxed(int net) {
        Trace.say("body taxed " + net);
        return net * 2;
    }

    public String label(String text, long copies) {
        Trace.say("body label " + text + " " + copies + " on " + name);
        return text;
    }

    public Object echo(Object value) {
        Trace.say("body echo " + value);
        return value;
    }

    public void open(boolean missing) throws IOException {
        throw missing ? new FileNotFoundException("missing") : new IOException("locked");
    }

    public void close() throws Exception {
        throw new IOException("stuck");
    }

    public List<String> names(String... more) {
        return List.of(more);
    }

    public List<Integer> totals() {
        return List.of(1);
    }

    public Integer boxed() {
        return 5;
    }

    public int depth(int left) {
        return left == 0 ? 0 : 1 + depth(left - 1);
    }

    public static synchronized void reset() {
        Trace.say("body reset");
    }

    @Override
    public String toString() {
        return "till " + name;
    }
}
