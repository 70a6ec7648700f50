package dev.hookweave.internal.hook;

/**
 * The action of a class-wide hook that also fires inside the callbacks of JDK methods, where other hooks on the JDK are
 * off. It must call no method that such a hook is on. It does not fire in Hookweave's own work.
 */
public interface InAnyCallback {}
