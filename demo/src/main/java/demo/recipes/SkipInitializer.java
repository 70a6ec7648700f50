package demo.recipes;

import dev.hookweave.Hooks;

/** Uses a legacy class on a machine that lacks its native library. */
final class SkipInitializer {
    static final class Scanner {
        static {
            System.loadLibrary("scanner32");
        }

        private static native String readBarcode();

        static String scan() {
            return "item " + readBarcode();
        }
    }

    public static void main(String[] args) {
        Hooks.onAll(Scanner.class).staticInitializer().replaceVoid(call -> System.out.println("no library is loaded"));
        Hooks.onAll(Scanner.class).method("readBarcode").replace(call -> "4006381333931");
        System.out.println(Scanner.scan());
    }
}
