package debugged;

import java.util.function.UnaryOperator;

public class Greeter implements UnaryOperator<String> {
    @Override
    public String apply(String name) {
        String greeting = "EDITION " + name;
        return greeting + mark();
    }

    private static String mark() {
        return "!";
    }
}
