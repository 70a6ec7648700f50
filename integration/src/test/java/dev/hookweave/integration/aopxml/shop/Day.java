package dev.hookweave.integration.aopxml.shop;

import dev.hookweave.integration.aopxml.shop.back.Ledger;

/** Calls work() on each kind of class that a type pattern can tell apart. */
public final class Day implements Runnable {
    @Override
    public void run() {
        new Till().work("tea");
        new Till.Drawer().work("coin");
        new TillCheck().work("sum");
        new Ledger().work("line");
    }

    public static void main(String[] args) {
        new Day().run();
    }
}
