package dev.hookweave.integration.aopxml.shop;

public class Till {
    public String work(String item) {
        return item;
    }

    public static final class Drawer {
        public String work(String item) {
            return item;
        }
    }
}
