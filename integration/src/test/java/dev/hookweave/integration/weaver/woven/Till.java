package dev.hookweave.integration.weaver.woven;

import java.io.IOException;

public class Till {
    static {
        System.setProperty("till.initialised", "true");
    }

    public int sales;
    private final String owner;

    public Till(String owner) {
        if (owner.isEmpty()) {
            throw new IllegalArgumentException("nobody");
        }
        this.owner = owner;
    }

    public static int round(int cents) {
        return cents / 10 * 10;
    }

    public int ring(int cents) {
        sales++;
        return taxed(cents);
    }

    public String receipt(byte copies, long number, double total, char mark, boolean paid, String... notes) {
        return String.join(" ", owner, "" + copies, "" + number, "" + total, "" + mark, "" + paid, notes[0]);
    }

    public void print() throws IOException {
        throw new IOException("no paper");
    }

    public native void beep();

    private int taxed(int cents) {
        return cents + cents / 10;
    }
}
