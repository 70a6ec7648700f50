package dev.hookweave.internal.aopxml;

import dev.hookweave.internal.pointcut.AopXml;
import dev.hookweave.internal.pointcut.model.AopFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A set of classes of one loader: those that no exclusion matches and some inclusion does, if there is any. AspectJ's
 * agent decides the plainest patterns from the name, and not always as its matcher would. This does the same.
 */
final class TypePatterns {
    private final List<String> includes = new ArrayList<>();
    private final List<String> excludes = new ArrayList<>();

    /** Whether these are the patterns of {@code <weaver>}, where an exclusion may name the end or a part of a name. */
    private final boolean ofWeaver;

    /** The matcher's answers, by pattern and class, so that a hooked call reads no class file. */
    private final Map<String, Boolean> matched = new ConcurrentHashMap<>();

    TypePatterns(List<AopFile.Patterns> parts, boolean ofWeaver) {
        this.ofWeaver = ofWeaver;
        for (AopFile.Patterns part : parts) {
            includes.addAll(part.includes());
            excludes.addAll(part.excludes());
        }
    }

    /** @param classFile the bytes of the class if they are at hand, or null */
    boolean hold(ClassLoader loader, String name, byte @Nullable [] classFile) {
        boolean included = includes.isEmpty();
        for (String pattern : includes) {
            included = included || (isPlain(pattern) && fits(pattern, name));
        }
        for (String pattern : includes) {
            included = included || (!isPlain(pattern) && ask(pattern, loader, name, classFile));
        }
        for (String pattern : excludes) {
            included = included && !isExcluded(pattern, loader, name, classFile);
        }
        return included;
    }

    private boolean isExcluded(String pattern, ClassLoader loader, String name, byte @Nullable [] classFile) {
        if (isPlain(pattern)) {
            // Here a.B..* leaves the nested classes of a.B in.
            return (ofWeaver && pattern.endsWith("..*")) ? name.startsWith(prefixOf(pattern)) : fits(pattern, name);
        }
        if (ofWeaver && pattern.startsWith("*") && isWord(pattern.substring(1))) {
            return dotted(name).endsWith(dotted(pattern.substring(1)));
        }
        if (ofWeaver && pattern.length() > "*..**".length() && pattern.startsWith("*..*") && pattern.endsWith("*")) {
            String part = pattern.substring("*..*".length(), pattern.length() - 1);
            if (isWord(part)) {
                return name.indexOf(part, name.lastIndexOf('.') + 1) >= 0;
            }
        }
        return ask(pattern, loader, name, classFile);
    }

    private boolean ask(String pattern, ClassLoader loader, String name, byte @Nullable [] classFile) {
        String key = name + " " + pattern;
        Boolean known = matched.get(key);
        if (known == null) {
            known = AopXml.matches(pattern, loader, name, classFile);
            matched.put(key, known);
        }
        return known;
    }

    /** Whether it is {@code *}, one name, or one name and {@code ..*}. */
    private static boolean isPlain(String pattern) {
        String name = pattern.endsWith("..*") ? pattern.substring(0, pattern.length() - "..*".length()) : pattern;
        return pattern.equals("*") || (!name.contains("..") && isWord(name.replace('.', '_')));
    }

    private static boolean fits(String plain, String name) {
        return plain.equals("*")
                || (plain.endsWith("..*")
                        ? dotted(name).startsWith(prefixOf(plain))
                        : dotted(name).equals(dotted(plain)));
    }

    private static String prefixOf(String pattern) {
        return dotted(pattern.substring(0, pattern.length() - ".*".length()));
    }

    private static boolean isWord(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (!Character.isJavaIdentifierPart(text.charAt(at))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** A file may write a nested class either way. */
    static String dotted(String name) {
        return name.replace('$', '.');
    }
}
