package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Wildcards;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.aspectj.weaver.patterns.AnnotationTypePattern;
import org.aspectj.weaver.patterns.NamePattern;
import org.aspectj.weaver.patterns.PatternParser;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.TypePatternList;

/** AspectJ's parser, with those patterns replaced or refused that its matcher would take exponential time over. */
@SuppressWarnings("ReferenceEquality") // AspectJ's constant patterns are told by identity.
final class BoundedParser extends PatternParser {
    private static final int MAX_ELLIPSES = 6;
    private static final int MAX_SEARCHES = 4;

    private final NameScope scope;
    private int searchDepth;

    BoundedParser(String text, NameScope scope) {
        super(text);
        this.scope = scope;
    }

    @Override
    public NamePattern parseNamePattern() {
        return quick(super.parseNamePattern());
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The ellipsis equals an empty name.
    public List<NamePattern> parseDottedNamePattern() {
        List<NamePattern> words = super.parseDottedNamePattern();
        int ellipses = 0;
        for (int i = 0; i < words.size(); i++) {
            words.set(i, quick(words.get(i)));
            if (words.get(i) == NamePattern.ELLIPSIS && ++ellipses > MAX_ELLIPSES) {
                throw scope.fault(words.get(0).getStart(), "a type name passes the limit of " + MAX_ELLIPSES + " ..");
            }
        }
        return words;
    }

    @Override
    public TypePatternList parseArgumentsPattern(boolean parameterAnnotationsPossible) {
        TypePatternList list = super.parseArgumentsPattern(parameterAnnotationsPossible);
        int ellipses = Collections.frequency(Arrays.asList(list.getTypePatterns()), TypePattern.ELLIPSIS);
        // Only a signature allows several ellipses; AspectJ reports them in args().
        return ellipses > 1 && parameterAnnotationsPossible ? QuickParameters.of(list) : list;
    }

    /** Each level of {@code @(@(...))} searches all the annotations that the level around it found. */
    @Override
    public AnnotationTypePattern maybeParseSingleAnnotationPattern() {
        searchDepth++;
        AnnotationTypePattern pattern = super.maybeParseSingleAnnotationPattern();
        if (searchDepth-- > MAX_SEARCHES && pattern != null) {
            throw tooDeep(pattern.getStart());
        }
        return pattern;
    }

    @Override
    public TypePatternList maybeParseTypeParameterList() {
        searchDepth++;
        TypePatternList list = super.maybeParseTypeParameterList();
        searchDepth--;
        return list;
    }

    /** Each {@code +} in nested type arguments searches all the supertypes that the level around it found. */
    @Override
    public TypePattern parseTypePattern(boolean insideTypeParameters, boolean parameterAnnotationsPossible) {
        TypePattern pattern = super.parseTypePattern(insideTypeParameters, parameterAnnotationsPossible);
        if (searchDepth > MAX_SEARCHES && pattern.toString().contains("+")) {
            throw tooDeep(pattern.getStart());
        }
        if (TypePattern.ANY.isVarArgs()) {
            // The parser has just marked the one object that stands for * in every pointcut.
            TypePattern.ANY.setIsVarArgs(false);
            throw scope.fault(pattern.getStart(), "write *... in place of (*)...");
        }
        return pattern;
    }

    private IllegalArgumentException tooDeep(int position) {
        return scope.fault(position, "the nesting around @ or + passes the limit of " + MAX_SEARCHES + " levels");
    }

    private static NamePattern quick(NamePattern word) {
        String text = word.toString();
        return text.indexOf('*') == text.lastIndexOf('*') ? word : QuickName.of(word);
    }

    private static final class QuickName extends NamePattern {
        private final String text;

        private QuickName(String text) {
            super(text);
            this.text = text;
        }

        static NamePattern of(NamePattern word) {
            NamePattern quick = new QuickName(word.toString());
            quick.copyLocationFrom(word);
            return quick;
        }

        @Override
        public boolean matches(char[] name) {
            return Wildcards.matches(text, new String(name));
        }
    }
}
