package benchmarks.hello;

final class Greeter {
    void greet(int guests) {
        System.out.println("Hello, all " + guests + " of you");
    }
}
