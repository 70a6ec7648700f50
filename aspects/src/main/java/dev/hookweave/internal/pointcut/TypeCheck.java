package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Language;
import dev.hookweave.internal.pointcut.model.Term;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks at registration that some class loader knows the types of each designator, and notes which. */
final class TypeCheck {
    private final Map<Designator, WeakReference<ClassLoader>> loaders = new HashMap<>();
    private final Map<Designator, List<String>> bounds = new HashMap<>();
    private final Map<Designator, Shortcut> shortcuts = new HashMap<>();

    final KeptHeaders headers = KeptHeaders.shared();

    /** The fault of the first type name that no loader knows. */
    @Nullable
    IllegalArgumentException unknown;

    TypeCheck(Term root, ClassLoader first, Surroundings surroundings) {
        check(root, first, surroundings);
    }

    /** Knows all that the given checks have found. */
    TypeCheck(List<TypeCheck> parts) {
        for (TypeCheck part : parts) {
            loaders.putAll(part.loaders);
            bounds.putAll(part.bounds);
            shortcuts.putAll(part.shortcuts);
        }
    }

    /** Null is the boot loader. */
    Language.Types open(@Nullable ClassLoader loader, Surroundings surroundings, boolean resolving) {
        ClassLoader reader = loader == null ? ClassLoader.getPlatformClassLoader() : loader;
        return PrivateLoader.language().open(new LoaderClassFiles(reader, headers, surroundings, resolving));
    }

    /** Whether names alone decide every method of the class. */
    boolean isDecidedByName(String type) {
        for (Shortcut shortcut : shortcuts.values()) {
            if (!shortcut.decidesAllIn(type)) {
                return false;
            }
        }
        return loaders.isEmpty();
    }

    @Nullable
    ClassLoader loaderOf(Designator designator) {
        WeakReference<ClassLoader> loader = loaders.get(designator);
        return loader == null ? null : loader.get();
    }

    @Nullable
    Shortcut shortcutOf(Designator designator) {
        return shortcuts.get(designator);
    }

    /**
     * The classes and packages to which all matches are confined, or nothing if the term leaves that open.
     *
     * @param used true for those whose members are used, false for those that hold the code
     */
    List<String> confines(Term term, boolean used) {
        if (term instanceof Term.And and) {
            List<String> left = confines(and.left(), used);
            return left.isEmpty() ? confines(and.right(), used) : left;
        }
        if (term instanceof Term.Or or) {
            List<String> all = new ArrayList<>();
            for (Term alternative : or.alternatives()) {
                if (!all.addAll(confines(alternative, used))) {
                    return List.of();
                }
            }
            return all;
        }
        return term instanceof Designator designator && designator.kind.picksUses() == used
                ? bounds.getOrDefault(designator, List.of())
                : List.of();
    }

    private void check(Term term, ClassLoader first, Surroundings surroundings) {
        if (term instanceof Designator designator) {
            Shortcut shortcut = Shortcut.of(designator);
            List<String> confined = shortcut == null ? null : shortcut.check(first);
            if (shortcut != null && confined != null) {
                shortcuts.put(designator, shortcut);
                bounds.put(designator, confined);
                return;
            }
            IllegalArgumentException fault = attempt(designator, first, surroundings);
            if (fault != null) {
                for (ClassLoader other : surroundings.loaders()) {
                    if (other != first && attempt(designator, other, surroundings) == null) {
                        return;
                    }
                }
                if (!String.valueOf(fault.getMessage()).contains("no match for this type name")) {
                    throw fault;
                }
                unknown = unknown == null ? fault : unknown;
                loaders.put(designator, new WeakReference<>(first));
            }
        }
        for (Term operand : Terms.parts(term)) {
            check(operand, first, surroundings);
        }
    }

    private @Nullable IllegalArgumentException attempt(
            Designator designator, ClassLoader loader, Surroundings surroundings) {
        try (Language.Types types = open(loader, surroundings, true)) {
            bounds.put(designator, types.check(designator));
            loaders.put(designator, new WeakReference<>(loader));
            return null;
        } catch (IllegalArgumentException fault) {
            return fault;
        } catch (IllegalStateException unreadable) {
            return designator.scope.fault(designator.position, "a class loader failed when it was asked for the types");
        }
    }
}
