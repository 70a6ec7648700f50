package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.matcher.WeaverShadow.Place;
import dev.hookweave.internal.pointcut.matcher.WeaverShadow.Variable;
import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Language;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Residue;
import dev.hookweave.internal.pointcut.model.Source;
import dev.hookweave.internal.pointcut.model.Verdict;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aspectj.util.FuzzyBoolean;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.Shadow;
import org.aspectj.weaver.UnresolvedType;
import org.aspectj.weaver.ast.And;
import org.aspectj.weaver.ast.HasAnnotation;
import org.aspectj.weaver.ast.Instanceof;
import org.aspectj.weaver.ast.Literal;
import org.aspectj.weaver.ast.Test;
import org.aspectj.weaver.patterns.ExposedState;
import org.aspectj.weaver.patterns.FastMatchInfo;
import org.aspectj.weaver.patterns.Pointcut;
import org.jspecify.annotations.Nullable;

/** Asks AspectJ about one shadow, and turns the run-time test that it would weave into a {@link Residue}. */
final class ShadowMatcher implements Language.Execution {
    private final LoaderWorld world;
    private final Shadow shadow;
    private final ClassLoader loader;

    ShadowMatcher(LoaderWorld world, Shadow shadow, ClassLoader loader) {
        this.world = world;
        this.shadow = shadow;
        this.loader = loader;
    }

    @Override
    public @Nullable Verdict match(Designator designator) {
        Pointcut pointcut = resolved(designator);
        if (pointcut == null) {
            return null;
        }
        FuzzyBoolean matches = pointcut.match(shadow);
        if (matches.alwaysFalse()) {
            return Verdict.NEVER;
        }
        if (matches.alwaysTrue() && designator.hints.words().isEmpty()) {
            return Verdict.ALWAYS;
        }
        List<NameScope.Formal> formals = designator.scope.formals();
        ExposedState state = new ExposedState(formals.size());
        try {
            Residue residue = residue(pointcut.findResidue(shadow, state));
            Map<Integer, Source> bound = new HashMap<>();
            for (int i = 0; i < formals.size(); i++) {
                if (state.get(i) instanceof Variable variable && formals.get(i).slot() >= 0) {
                    bound.put(formals.get(i).slot(), source(variable, formals.get(i)));
                }
            }
            return new Verdict(residue, bound);
        } catch (ClassNotFoundException | LinkageError noInstanceCanExist) {
            return Verdict.NEVER;
        }
    }

    @Override
    public @Nullable Boolean matchClass(Designator designator) {
        Pointcut pointcut = resolved(designator);
        ResolvedType type = shadow.getEnclosingType().resolve(world);
        FuzzyBoolean matches =
                pointcut == null ? FuzzyBoolean.MAYBE : pointcut.fastMatch(new FastMatchInfo(type, null, world));
        return matches == FuzzyBoolean.MAYBE ? null : matches.alwaysTrue();
    }

    private @Nullable Pointcut resolved(Designator designator) {
        return world.resolved(designator, shadow.getEnclosingType().getName()).pointcut;
    }

    /** A single designator leaves only conjunctions of these tests. */
    private Residue residue(Test test) throws ClassNotFoundException {
        if (test instanceof Literal) {
            return test == Literal.TRUE ? Residue.Constant.TRUE : Residue.Constant.FALSE;
        }
        if (test instanceof And and) {
            return residue(and.getLeft()).and(residue(and.getRight()));
        }
        if (test instanceof Instanceof is) {
            return new Residue.InstanceOf(((Variable) is.getVar()).index, load(is.getType()));
        }
        HasAnnotation has = (HasAnnotation) test;
        return new Residue.Annotated(((Variable) has.getVar()).index, annotation(has.getAnnotationType()));
    }

    private Source source(Variable variable, NameScope.Formal formal) throws ClassNotFoundException {
        Place place = variable.place;
        if (place == Place.THIS || place == Place.TARGET || place == Place.ARGUMENT) {
            return new Source.Value(variable.index, place == Place.TARGET);
        }
        Class<? extends Annotation> type = annotation(variable.getType());
        return place == Place.VALUE_ANNOTATION
                ? new Source.ValueAnnotation(variable.index, type)
                : place == Place.ELEMENT
                        ? new Source.Element(type, formal)
                        : new Source.Declared(
                                place == Place.TYPE_ANNOTATION
                                        ? Source.Bearer.CLASS
                                        : place == Place.CODE_ANNOTATION ? Source.Bearer.CODE : Source.Bearer.MEMBER,
                                type);
    }

    private Class<? extends Annotation> annotation(UnresolvedType type) throws ClassNotFoundException {
        return load(type).asSubclass(Annotation.class);
    }

    private Class<?> load(UnresolvedType type) throws ClassNotFoundException {
        String descriptor = type.getErasureSignature().replace('/', '.');
        return Class.forName(
                type.isArray() ? descriptor : descriptor.substring(1, descriptor.length() - 1), false, loader);
    }
}
