package dev.hookweave.internal.spi;

/**
 * What the call path extends in place of {@link Relay}. The agent defines this class with {@link Names#RELAY} as its
 * superclass. Without the agent it loads as it stands here, so the call path works in both cases.
 */
public abstract class RelayBase extends Relay {}
