package dev.hookweave.internal.pointcut;

import java.util.Map;

/**
 * A method as its class file has it.
 *
 * @param annotations the text elements of its annotations from {@code org.aspectj.lang.annotation}, by simple name
 * @param compiledNames the names of its parameters, from {@code -parameters} or debug information, by index
 */
public record AnnotatedMethod(
        int access,
        String name,
        String descriptor,
        Map<String, Map<String, String>> annotations,
        Map<Integer, String> compiledNames) {

    /** Empty if the annotation does not give it. */
    public String element(String annotation, String element) {
        return annotations.getOrDefault(annotation, Map.of()).getOrDefault(element, "");
    }
}
