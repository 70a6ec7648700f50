package dev.hookweave.internal.link;

import java.util.Set;

/**
 * A class-wide hook's claim on implementations that are yet to be loaded. It holds names only, so it keeps no class alive.
 *
 * @param type the hooked type's binary name
 * @param methods each as {@link Descriptors#nameAndArity}
 * @param origin where the hook was registered
 */
public record Expectation(String type, Set<String> methods, String origin) {}
