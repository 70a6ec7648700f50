package compiled;

public aspect Greeting {
    before(String name): execution(* greet(..)) && args(name) {
        System.out.println(name);
    }
}
