package dev.hookweave.internal.tools.script;

/** A user's file or class cannot be compiled or started. The message has one line for each fault. */
public final class ScriptException extends Exception {
    private static final long serialVersionUID = 1L;

    public ScriptException(String message) {
        super(message);
    }
}
