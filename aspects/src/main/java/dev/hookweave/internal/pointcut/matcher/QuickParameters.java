package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Wildcards;
import org.aspectj.util.FuzzyBoolean;
import org.aspectj.weaver.ResolvableTypeList;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.TypePatternList;
import org.jspecify.annotations.Nullable;

/** A signature's parameters with several {@code ..}, matched without AspectJ's exponential backtracking. */
final class QuickParameters extends TypePatternList {
    private QuickParameters(TypePattern[] patterns) {
        super(patterns);
    }

    static TypePatternList of(TypePatternList list) {
        return new QuickParameters(list.getTypePatterns());
    }

    @Override
    public FuzzyBoolean matches(
            ResolvableTypeList types, TypePattern.MatchKind kind, ResolvedType @Nullable [][] annotations) {
        ResolvedType[] resolved = new ResolvedType[types.length];
        for (int i = 0; i < resolved.length; i++) {
            resolved[i] = types.getResolved(i);
        }
        return matches(resolved, kind, annotations);
    }

    @Override
    public FuzzyBoolean matches(
            ResolvedType[] types, TypePattern.MatchKind kind, ResolvedType @Nullable [][] annotations) {
        Wildcards parameters = new Wildcards() {
            @Override
            protected boolean isWildcard(int inPattern) {
                return get(inPattern) == TypePattern.ELLIPSIS;
            }

            @Override
            protected boolean fits(int inPattern, int inSubject) {
                ResolvedType[][] own = annotations == null ? null : new ResolvedType[][] {annotations[inSubject]};
                return new TypePatternList(new TypePattern[] {get(inPattern)})
                        .matches(new ResolvedType[] {types[inSubject]}, kind, own)
                        .alwaysTrue();
            }
        };
        return FuzzyBoolean.fromBoolean(parameters.matches(size(), types.length));
    }
}
