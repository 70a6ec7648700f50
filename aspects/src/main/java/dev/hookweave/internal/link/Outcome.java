package dev.hookweave.internal.link;

import java.util.List;

/** Whether one class was woven, and why or why not. */
public final class Outcome {
    /** {@link #WOVEN}, or what stood in the way. */
    public enum Status {
        WOVEN,
        JDK,
        HIDDEN,
        PROXY,
        HOOKWEAVE,
        EXCLUDED,
        NOT_INCLUDED,
        UNSEEN,
        FAILED
    }

    private static final byte[] NO_MEMBERS = {};

    private final Status status;
    private final String detail;
    private final boolean slot;
    private final byte[] members;

    private Outcome(Status status, String detail, boolean slot, byte[] members) {
        this.status = status;
        this.detail = detail;
        this.slot = slot;
        this.members = members;
    }

    public static Outcome woven(String because, boolean slot, byte[] packedMembers) {
        return new Outcome(Status.WOVEN, because, slot, packedMembers);
    }

    /** The detail is the option for {@link Status#EXCLUDED} and the fault for {@link Status#FAILED}. */
    public static Outcome of(Status status, String detail) {
        return new Outcome(status, detail, false, NO_MEMBERS);
    }

    public Status status() {
        return status;
    }

    public boolean isWoven() {
        return status == Status.WOVEN;
    }

    /** Whether the class declares the field {@link Names#SLOT}. */
    public boolean hasSlot() {
        return slot;
    }

    public List<WovenMember> members() {
        return WovenMember.unpack(members);
    }

    /** A clause that can follow "because". */
    public String cause() {
        return switch (status) {
            case WOVEN -> detail;
            case JDK -> "it is a JDK class";
            case HIDDEN -> "it is a lambda or another hidden class, which the JVM shows to no agent";
            case PROXY -> "it is a generated proxy";
            case HOOKWEAVE -> "it is part of Hookweave";
            case EXCLUDED -> "it matches " + detail;
            case NOT_INCLUDED -> "no agent option includes it";
            case UNSEEN -> "it was loaded before the agent started, or while another class was being woven";
            case FAILED -> "weaving it failed (" + detail + "), so it runs with its original bytes";
        };
    }

    /** What the user can do about a class that is not woven. */
    public String remedy(String className) {
        int dot = className.lastIndexOf('.');
        return switch (status) {
            case WOVEN -> "Nothing needs to change.";
            case JDK, HOOKWEAVE -> "Hook the code that calls it, or a subclass of your own.";
            case HIDDEN -> "Hook the method that it calls, or implement the interface with a class.";
            case PROXY ->
                "Hook the proxy's target: pass its class to Hooks.onAll, or the target object to Hooks.on"
                        + " (in Spring, AopProxyUtils.getSingletonTarget(bean) returns it).";
            case EXCLUDED -> "Remove or narrow that exclude= option.";
            case NOT_INCLUDED ->
                "Add include=" + (dot < 0 ? className : className.substring(0, dot)) + " to the agent's options.";
            case UNSEEN -> "Put Hookweave's -javaagent flag before that of other agents, and load the class later.";
            case FAILED -> "Hook the code that calls it.";
        };
    }
}
