package dev.hookweave.integration.weaver.woven;

public interface Priced {
    int price();

    default String tag() {
        return "costs " + price();
    }
}
