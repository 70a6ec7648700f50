package dev.hookweave.integration.weaver.woven;

/** Classes that first run when hooks stand already. */
public final class Stock {
    private Stock() {}

    public record Tea(int price) implements Priced {}

    public static class Tin {
        public int price() {
            return 7;
        }
    }

    /** Implements the interface with a method of a class that knows nothing of it. */
    public static class PricedTin extends Tin implements Priced {}

    /** Runs its subclass's code before that class's initialiser has begun. */
    public abstract static class Voucher implements Priced {
        public static final int SAMPLE_PRICE = new Coupon().price();
    }

    public static class Coupon extends Voucher {
        @Override
        public int price() {
            return 5;
        }
    }
}
