package demo;

import dev.hookweave.Hooks;

public class Cart {
    void add(String item, int count) {}

    public static void main(String[] args) {
        Cart mine = new Cart(), yours = new Cart();
        Hooks.of(mine::add).before((item, count) -> System.out.println(count + " x " + item));
        mine.add("tea", 2);
        yours.add("jam", 1); // another object: no hook
    }
}
