package dev.hookweave.integration.leaks;

/** A target that lives in the application's own loader. */
public class Counter implements Cloneable {
    public int hooked;

    public int next(int value) {
        return value + 1;
    }

    @Override
    public Counter clone() throws CloneNotSupportedException {
        return (Counter) super.clone();
    }
}
