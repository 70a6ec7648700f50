package dev.hookweave.internal.weave.aspectj;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.aspectj.weaver.internal.tools.PointcutExpressionImpl;
import org.aspectj.weaver.patterns.AndPointcut;
import org.aspectj.weaver.patterns.ExactTypePattern;
import org.aspectj.weaver.patterns.IToken;
import org.aspectj.weaver.patterns.KindedPointcut;
import org.aspectj.weaver.patterns.NamePattern;
import org.aspectj.weaver.patterns.OrPointcut;
import org.aspectj.weaver.patterns.ParserException;
import org.aspectj.weaver.patterns.PatternParser;
import org.aspectj.weaver.patterns.Pointcut;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.WildTypePattern;
import org.aspectj.weaver.patterns.WithinPointcut;
import org.aspectj.weaver.tools.PointcutExpression;
import org.aspectj.weaver.tools.PointcutParser;
import org.aspectj.weaver.tools.PointcutPrimitive;
import org.aspectj.weaver.tools.UnsupportedPointcutPrimitiveException;

/** Matches methods and constructors with AspectJ's own parser and matcher. Not thread-safe. */
public final class PointcutMatcher implements Predicate<Executable> {
    /** The designators that can be decided from a declaration, without a call. */
    private static final Set<PointcutPrimitive> SUPPORTED = Set.of(
            PointcutPrimitive.EXECUTION,
            PointcutPrimitive.WITHIN,
            PointcutPrimitive.AT_ANNOTATION,
            PointcutPrimitive.AT_WITHIN);

    private final PointcutExpression expression;

    /** Throws {@link IllegalArgumentException} with a clause that says what is wrong and where. */
    public PointcutMatcher(String text, ClassLoader loader, Collection<String> confinedTo) {
        try {
            new PatternParser(text).parsePointcut(true);
            expression =
                    PointcutParser
                            .getPointcutParserSupportingSpecifiedPrimitivesAndUsingSpecifiedClassLoaderForResolution(
                                    SUPPORTED, loader)
                            .parsePointcutExpression(text);
        } catch (ParserException e) {
            boolean atEnd = e.getLocation() == null || e.getLocation() == IToken.EOF;
            String expected = String.valueOf(e.getMessage()).startsWith("Found") ? "the end" : e.getMessage();
            throw fault(text, atEnd ? text.length() : e.getLocation().getStart(), "expected " + expected, e);
        } catch (UnsupportedPointcutPrimitiveException e) {
            String designator = e.getUnsupportedPrimitive().getName();
            String what = designator + " is not supported, only execution, within, @annotation and @within";
            throw fault(text, text.indexOf(designator), what, e);
        } catch (RuntimeException e) {
            String what = String.valueOf(e.getMessage()).replaceAll("^(warning|error) | \\[Xlint:.*", "");
            throw fault(text, text.indexOf(what.substring(what.lastIndexOf(' ') + 1)), what, e);
        }
        confinedTo.addAll(bounds(((PointcutExpressionImpl) expression).getUnderlyingPointcut()));
    }

    @Override
    public boolean test(Executable member) {
        return (member instanceof Method method
                        ? expression.matchesMethodExecution(method)
                        : expression.matchesConstructorExecution((Constructor<?>) member))
                .alwaysMatches();
    }

    /** The classes and packages to which all matches are confined, or nothing if the pointcut leaves that open. */
    private static List<String> bounds(Pointcut pointcut) {
        if (pointcut instanceof AndPointcut and) {
            List<String> left = bounds(and.getLeft());
            return left.isEmpty() ? bounds(and.getRight()) : left;
        }
        if (pointcut instanceof OrPointcut or) {
            List<String> both = new ArrayList<>(bounds(or.getLeft()));
            return !both.isEmpty() && both.addAll(bounds(or.getRight())) ? both : List.of();
        }
        if (pointcut instanceof WithinPointcut within) {
            return bounds(within.getTypePattern());
        }
        return pointcut instanceof KindedPointcut kinded
                ? bounds(kinded.getSignature().getDeclaringType())
                : List.of();
    }

    private static List<String> bounds(TypePattern types) {
        if (types.isIncludeSubtypes()) {
            return List.of();
        }
        if (types instanceof ExactTypePattern exact) {
            return List.of(exact.getType().getRawName());
        }
        StringBuilder prefix = new StringBuilder();
        for (NamePattern word : types instanceof WildTypePattern wild ? wild.getNamePatterns() : new NamePattern[0]) {
            String plain = word.maybeGetSimpleName();
            if (plain == null || plain.isEmpty()) {
                break;
            }
            prefix.append(plain).append('.');
        }
        return prefix.isEmpty() ? List.of() : List.of(prefix.toString());
    }

    private static IllegalArgumentException fault(String text, int position, String what, Exception cause) {
        int at = Math.max(position, 0);
        return new IllegalArgumentException(
                "at position " + at + ", " + what + "\n    " + text + "\n    " + " ".repeat(at) + "^", cause);
    }
}
