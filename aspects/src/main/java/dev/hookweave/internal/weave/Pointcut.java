package dev.hookweave.internal.weave;

import dev.hookweave.internal.link.Weaving;
import java.lang.ref.WeakReference;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;

/** An AspectJ pointcut that is matched against the classes of any loader, and keeps none of them alive. */
final class Pointcut implements Predicate<Executable> {
    private static final int MAX_LENGTH = 4_000;
    private static final int MAX_DEPTH = 32;

    private final String expression;
    private final Engine engine;

    // A thread takes a matcher out while it uses it: matching loads classes, so no lock may be held meanwhile.
    private final Map<Module, WeakReference<Predicate<Executable>>> spare =
            Collections.synchronizedMap(new WeakHashMap<>());

    private Pointcut(String expression, Engine engine) {
        this.expression = expression;
        this.engine = engine;
    }

    /** The pointcut is good if the caller's loader, or any with a woven class, knows the types that it names. */
    static Pointcut parse(String expression, Engine engine, Weaving weaving, Collection<String> confinedTo) {
        checkSize(expression);
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try {
            engine.matcher(expression, context == null ? ClassLoader.getSystemClassLoader() : context, confinedTo);
            return new Pointcut(expression, engine);
        } catch (IllegalArgumentException fault) {
            Set<ClassLoader> tried = Collections.newSetFromMap(new IdentityHashMap<>());
            for (Class<?> type : weaving.loadedClasses()) {
                ClassLoader loader = type.getClassLoader();
                if (!tried.contains(loader) && weaving.outcome(type).isWoven() && tried.add(loader)) {
                    Pointcut pointcut = new Pointcut(expression, engine);
                    if (pointcut.matcher(loader, confinedTo) != Never.MATCHES) {
                        return pointcut;
                    }
                }
            }
            throw fault;
        }
    }

    @Override
    public boolean test(Executable member) {
        ClassLoader declaring = member.getDeclaringClass().getClassLoader();
        ClassLoader loader = declaring == null ? ClassLoader.getSystemClassLoader() : declaring;
        WeakReference<Predicate<Executable>> kept = spare.remove(loader.getUnnamedModule());
        Predicate<Executable> matcher = kept == null ? null : kept.get();
        if (matcher == null) {
            matcher = matcher(loader, new ArrayList<>());
        }
        boolean matches = matcher.test(member);
        spare.put(loader.getUnnamedModule(), new WeakReference<>(matcher));
        return matches;
    }

    private Predicate<Executable> matcher(ClassLoader loader, Collection<String> confinedTo) {
        try {
            return engine.matcher(expression, loader, confinedTo);
        } catch (IllegalArgumentException namesTypeUnknownToThisLoader) {
            return Never.MATCHES;
        }
    }

    /** AspectJ's parser recurses, and its rewriter takes exponential time on deep nesting. */
    private static void checkSize(String expression) {
        if (expression.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "it has " + expression.length() + " characters, and the limit on length is " + MAX_LENGTH);
        }
        int depth = 0;
        int negations = 0;
        for (int at = 0; at < expression.length(); at++) {
            char c = expression.charAt(at);
            depth += c == '(' || c == '<' ? 1 : c == ')' || c == '>' ? -1 : 0;
            negations = c == '!' ? negations + 1 : Character.isWhitespace(c) ? negations : 0;
            if (depth + negations > MAX_DEPTH) {
                throw new IllegalArgumentException(
                        "its nesting passes the limit of " + MAX_DEPTH + " levels at position " + at);
            }
        }
    }

    private enum Never implements Predicate<Executable> {
        MATCHES;

        @Override
        public boolean test(Executable member) {
            return false;
        }
    }
}
