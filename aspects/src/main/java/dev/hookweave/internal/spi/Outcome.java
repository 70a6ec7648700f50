package dev.hookweave.internal.spi;

/** What kind of class something is to Hookweave, and why. */
public final class Outcome {
    /** The kinds up to {@link #PROXY} can be woven. */
    public enum Status {
        /** The user's own code, or code that an option says to treat so. */
        OWN,
        LIBRARY,
        JDK,
        PROXY,
        HIDDEN,
        HOOKWEAVE,
        EXCLUDED,
        /** Cannot be woven for the reason that the detail gives. */
        FAILED
    }

    private final Status status;
    private final String detail;
    private final String remedy;

    private Outcome(Status status, String detail, String remedy) {
        this.status = status;
        this.detail = detail;
        this.remedy = remedy;
    }

    /** The detail is the reason for {@link Status#OWN} and the option for {@link Status#EXCLUDED}. */
    public static Outcome of(Status status, String detail) {
        return new Outcome(status, detail, "");
    }

    /** The cause is a clause, and the remedy a sentence. */
    public static Outcome failed(String cause, String remedy) {
        return new Outcome(Status.FAILED, cause, remedy);
    }

    public Status status() {
        return status;
    }

    public boolean canBeWoven() {
        return status.compareTo(Status.PROXY) <= 0;
    }

    /** Whether it is ordinary code outside the JDK, which a sweeping selection takes in. */
    public boolean isOrdinary() {
        return status == Status.OWN || status == Status.LIBRARY;
    }

    /** A clause that can follow "because". */
    public String cause() {
        if (status == Status.LIBRARY) {
            return "it is a library's class, which no agent option includes";
        } else if (status == Status.JDK) {
            return "it is a JDK class";
        } else if (status == Status.PROXY) {
            return "it is a generated proxy";
        } else if (status == Status.HIDDEN) {
            return "it is a lambda or another hidden class, which the JVM lets no agent change";
        } else if (status == Status.HOOKWEAVE) {
            return "it is part of Hookweave";
        }
        return status == Status.EXCLUDED ? "it matches " + detail : detail;
    }

    /** What the user can do about a class that cannot be woven. */
    public String remedy() {
        if (status == Status.HIDDEN) {
            return "Hook the method that it calls, or implement the interface with a class.";
        } else if (status == Status.EXCLUDED) {
            return "Remove or narrow that exclude= option.";
        }
        return remedy.isEmpty() ? "Hook the code that calls it." : remedy;
    }
}
