package contract;

import java.util.function.Supplier;

/** Methods that run what they are handed, so that a test can nest calls as it likes. */
class Office {
    String meet(Supplier<String> agenda) {
        return agenda.get();
    }

    String lunch(Supplier<String> talk) {
        return talk.get();
    }

    String print() {
        return print("page");
    }

    String print(String text) {
        return text;
    }

    String fail() {
        throw new IllegalStateException("jammed");
    }
}
