package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Designator.Hints;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aspectj.weaver.Advice;
import org.aspectj.weaver.patterns.AndPointcut;
import org.aspectj.weaver.patterns.BindingPattern;
import org.aspectj.weaver.patterns.CflowPointcut;
import org.aspectj.weaver.patterns.IfPointcut;
import org.aspectj.weaver.patterns.KindedPointcut;
import org.aspectj.weaver.patterns.NameBindingPointcut;
import org.aspectj.weaver.patterns.NotPointcut;
import org.aspectj.weaver.patterns.OrPointcut;
import org.aspectj.weaver.patterns.Pointcut;
import org.aspectj.weaver.patterns.ReferencePointcut;
import org.aspectj.weaver.patterns.ThrowsPattern;
import org.aspectj.weaver.patterns.TypePattern;

/**
 * Copies a pointcut that ajc has resolved into plain terms. Each designator keeps its part in AspectJ's binary form,
 * since printing it loses the imports, the values of annotations and more. The text serves only for messages.
 */
final class CompiledTerms {
    private static final Pattern BINDING = Pattern.compile("BindingTypePattern\\([^()]*, (\\d+)\\)");

    private final NameScope scope;
    private final List<String> names;

    CompiledTerms(NameScope scope) {
        this.scope = scope;
        this.names = scope.formals().stream().map(NameScope.Formal::name).toList();
    }

    static String text(Object node, List<String> names) {
        return BINDING.matcher(node.toString())
                .replaceAll(found -> Matcher.quoteReplacement(names.get(Integer.parseInt(found.group(1)))));
    }

    Term term(Pointcut pointcut) {
        if (pointcut instanceof AndPointcut and) {
            return new Term.And(term(and.getLeft()), term(and.getRight()));
        } else if (pointcut instanceof OrPointcut or) {
            return new Term.Or(List.of(term(or.getLeft()), term(or.getRight())));
        } else if (pointcut instanceof NotPointcut not) {
            return new Term.Not(term(not.getNegatedPointcut()));
        } else if (pointcut instanceof CflowPointcut flow) {
            return new Term.InFlow(term(flow.getEntry()), flow.isCflowBelow(), text(flow, names));
        } else if (pointcut instanceof IfPointcut test) {
            return test(test);
        } else if (pointcut instanceof ReferencePointcut reference) {
            List<String> arguments = new ArrayList<>();
            for (TypePattern argument : reference.arguments.getTypePatterns()) {
                arguments.add(argument instanceof BindingPattern bound ? names.get(bound.getFormalIndex()) : "*");
            }
            String type = reference.onType == null ? "" : reference.onType.getRawName();
            return new Term.Reference(type, reference.name, arguments, 0);
        }
        return pointcut.toString().isEmpty() ? Term.NEVER : designator(pointcut);
    }

    /** In code style, ajc has made a method of the condition, unless that is a constant. */
    static Term test(IfPointcut test) {
        int flags = Math.max(test.extraParameterFlags, 0);
        if (test.alwaysFalse() || test.alwaysTrue() || (flags & Advice.ConstantReference) != 0) {
            return test.alwaysTrue() || (flags & Advice.ConstantValue) != 0 ? Term.ALWAYS : Term.NEVER;
        }
        String method = test.testMethod == null ? "" : test.testMethod.getName();
        return new Term.If(method, (flags & Advice.ThisEnclosingJoinPointStaticPart) != 0, test.getStart());
    }

    @SuppressWarnings("ReferenceEquality") // AspectJ's constant patterns are told by identity.
    private Designator designator(Pointcut pointcut) {
        String text = text(pointcut, names);
        ThrowsPattern thrown = pointcut instanceof KindedPointcut kinded
                ? kinded.getSignature().getThrowsPattern()
                : ThrowsPattern.ANY;
        if (thrown != ThrowsPattern.ANY
                && thrown.getRequired().size() + thrown.getForbidden().size() > 0) {
            // Without its throws clause the text would pass for a plain form.
            text = text.substring(0, text.length() - 1) + " " + thrown + ")";
        }
        List<String> bound = new ArrayList<>();
        if (pointcut instanceof NameBindingPointcut binding) {
            binding.getBindingTypePatterns().forEach(pattern -> bound.add(names.get(pattern.getFormalIndex())));
            binding.getBindingAnnotationTypePatterns()
                    .forEach(pattern -> bound.add(names.get(pattern.getFormalIndex())));
        }
        NameScope own = new NameScope(text, "", scope.formals(), BinaryForm.write(pointcut));
        Designator read = new TermReader(own).designator(pointcut, text, 0);
        Hints hints = read.hints;
        // AspectJ prints a bound annotation as its type, a space and the parameter's name.
        String annotation = hints.annotation().split("[ (]", -1)[0];
        return new Designator(
                read.kind,
                text,
                0,
                new Hints(hints.cover(), hints.named(), hints.method(), annotation, hints.typeAnnotation(), bound),
                own,
                false);
    }
}
