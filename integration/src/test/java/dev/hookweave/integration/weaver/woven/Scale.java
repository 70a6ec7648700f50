package dev.hookweave.integration.weaver.woven;

/** Another aspect advises it too, where the test has AspectJ apply one. */
public class Scale {
    public int weigh(int grams) {
        return grams;
    }
}
