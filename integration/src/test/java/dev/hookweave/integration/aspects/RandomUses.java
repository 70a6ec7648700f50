package dev.hookweave.integration.aspects;

import java.util.Random;

/** Makes pointcuts about uses and initialisations, over the bank among this package's resources. */
final class RandomUses {
    private static final String TYPES = "*, *, *, bank..*, bank.Bank, B.*, B.Account, B.Account+, B.Savings, B.Ledger,"
            + " B.Ledger+, B.Account.Statement, B.Account..*, *..S*s, Object, java..*, java.util.Collection,"
            + " java.util.List+, CharSequence, (@B.Tag *), (!B.Account), (B.Coin || B.Currency), java.io.Serializable+";
    private static final String VALUES = "*, *, *, *, *, *, long, int, Object, String, !void, java.util.List<String>";
    private static final String METHODS =
            "*, *, *, *, deposit, post, pages, nobody, check, run, add, *e*, p*, lambda$*";
    private static final String FIELDS = "*, *, *, balance, opened, owner, memo, NOTES, b*, *e";
    private static final String PARAMETERS = ".., .., .., .., , int, String, Object, *, String...";
    private static final String MODIFIERS = "static, !static, private, public, final, !final, @B.Tag, !@B.Tag";
    private static final String RECEIVERS = "Object, B.Account, B.Savings, B.Ledger, Runnable, java.io.Serializable";

    private final Random random;

    RandomUses(long seed) {
        random = new Random(seed);
    }

    String next() {
        String pointcut = switch (random.nextInt(6)) {
            case 0, 1 -> kinded();
            case 2 -> "(" + kinded() + " || " + kinded() + ")";
            case 3 -> kinded() + " && !" + narrowing();
            default -> kinded() + " && " + narrowing();
        };
        return pointcut.replace("B.", "bank.Bank.");
    }

    private String kinded() {
        return switch (random.nextInt(10)) {
            case 0, 1, 2, 3 -> "call(" + method() + ")";
            case 4 -> "call(" + constructor() + ")";
            case 5, 6, 7 -> pick("get, set") + "(" + modifier() + pick(VALUES) + " " + owner() + pick(FIELDS) + ")";
            case 8 -> "initialization(" + constructor() + ")";
            default -> "staticinitialization(" + pick(TYPES) + ")";
        };
    }

    private String narrowing() {
        return switch (random.nextInt(10)) {
            case 0, 1 -> "withincode(" + method() + ")";
            case 2 -> "withincode(" + constructor() + ")";
            case 3 -> "within(" + pick(TYPES) + ")";
            case 4, 5 -> pick("this, target") + "(" + pick(RECEIVERS) + ")";
            case 6 -> "args(" + pick(", *, int, long, String, Object, B.Account") + ")";
            case 7, 8 -> pick("@annotation, @within, @withincode, @this") + "(B.Tag)";
            default -> pick("cflow, cflowbelow") + "(within(bank..*) && " + kinded() + ")";
        };
    }

    private String method() {
        return modifier() + pick(VALUES) + " " + owner() + pick(METHODS) + "(" + pick(PARAMETERS) + ")";
    }

    private String constructor() {
        return modifier() + owner() + "new(" + pick(PARAMETERS) + ")";
    }

    private String owner() {
        return random.nextInt(3) == 0 ? "" : pick(TYPES) + ".";
    }

    private String modifier() {
        return random.nextInt(6) == 0 ? pick(MODIFIERS) + " " : "";
    }

    private String pick(String list) {
        String[] choices = list.split(", ", -1);
        return choices[random.nextInt(choices.length)];
    }
}
