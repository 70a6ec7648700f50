package benchmarks.hello;

import benchmarks.Tally;

/** Hello world for no agent, the empty agent and the stock AspectJ agent. */
public final class Hello {
    private Hello() {}

    public static void main(String[] args) {
        new Greeter().greet(1_000);
        System.out.println("counted=" + Tally.total());
    }
}
