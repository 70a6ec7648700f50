package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Designator.Hints;
import dev.hookweave.internal.pointcut.model.Designator.Kind;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import java.util.ArrayList;
import java.util.List;
import org.aspectj.weaver.Member;
import org.aspectj.weaver.patterns.AndPointcut;
import org.aspectj.weaver.patterns.ArgsPointcut;
import org.aspectj.weaver.patterns.CflowPointcut;
import org.aspectj.weaver.patterns.IToken;
import org.aspectj.weaver.patterns.IfPointcut;
import org.aspectj.weaver.patterns.KindedPointcut;
import org.aspectj.weaver.patterns.NotPointcut;
import org.aspectj.weaver.patterns.OrPointcut;
import org.aspectj.weaver.patterns.ParserException;
import org.aspectj.weaver.patterns.Pointcut;
import org.aspectj.weaver.patterns.ReferencePointcut;
import org.aspectj.weaver.patterns.SignaturePattern;
import org.aspectj.weaver.patterns.ThisOrTargetPointcut;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.WildTypePattern;
import org.aspectj.weaver.patterns.WithinPointcut;
import org.aspectj.weaver.patterns.WithincodePointcut;

/** Parses an expression with AspectJ, and copies what it finds into plain terms. */
@SuppressWarnings("ReferenceEquality") // AspectJ's constant patterns are told by identity.
final class TermReader {
    private static final String SUPPORTED = "execution, call, get, set, initialization, staticinitialization, within,"
            + " withincode, this, target, args, @annotation, @within, @withincode, @this, @target, @args, cflow,"
            + " cflowbelow and if";

    private final NameScope scope;
    private final String text;
    private boolean sawExactName;

    TermReader(NameScope scope) {
        this.scope = scope;
        this.text = WordOperators.replace(scope.expression());
    }

    Term read() {
        Pointcut parsed;
        try {
            parsed = new BoundedParser(text + "  ", scope).parsePointcut(true);
        } catch (ParserException e) {
            boolean atEnd = e.getLocation() == null || e.getLocation() == IToken.EOF;
            String message = String.valueOf(e.getMessage());
            throw scope.fault(
                    atEnd ? text.length() : e.getLocation().getStart(),
                    "expected " + (message.startsWith("Found") ? "the end" : message));
        } catch (IllegalArgumentException e) {
            throw e;
        } catch (RuntimeException e) {
            // The tokeniser reports neither of these faults with a position.
            int bar = text.replace("||", "  ").indexOf('|');
            throw bar >= 0 ? scope.fault(bar, "expected ||") : scope.fault(text.lastIndexOf('"'), "it is malformed");
        }
        return term(parsed);
    }

    private Term term(Pointcut pointcut) {
        // Unlike a test of its class, a pointcut's kind loads no class.
        byte kind = pointcut.getPointcutKind();
        if (kind == Pointcut.AND) {
            return new Term.And(term(((AndPointcut) pointcut).getLeft()), term(((AndPointcut) pointcut).getRight()));
        }
        if (kind == Pointcut.OR) {
            OrPointcut or = (OrPointcut) pointcut;
            return new Term.Or(List.of(term(or.getLeft()), term(or.getRight())));
        }
        if (kind == Pointcut.NOT) {
            return new Term.Not(term(((NotPointcut) pointcut).getNegatedPointcut()));
        }
        if (pointcut instanceof IfPointcut test) {
            return CompiledTerms.test(test);
        }
        int start = pointcut.getStart();
        String written = text.substring(start, pointcut.getEnd() + 1);
        if (kind == Pointcut.CFLOW) {
            CflowPointcut flow = (CflowPointcut) pointcut;
            return new Term.InFlow(term(flow.getEntry()), flow.isCflowBelow(), written);
        }
        if (kind == Pointcut.REFERENCE) {
            ReferencePointcut reference = (ReferencePointcut) pointcut;
            String type = reference.onTypeSymbolic == null ? "" : reference.onTypeSymbolic.toString();
            return new Term.Reference(type, reference.name, arguments(written), start);
        }
        String before = text.substring(0, start).stripTrailing();
        return before.endsWith("@")
                ? designator(pointcut, "@" + written, before.length() - 1)
                : designator(pointcut, written, start);
    }

    Designator designator(Pointcut pointcut, String written, int position) {
        String name = written.substring(0, written.indexOf('(')).strip();
        boolean followsExactName = sawExactName;
        Kind kind;
        Hints hints;
        switch (name) {
            case "execution", "call", "get", "set", "initialization", "staticinitialization", "withincode" -> {
                SignaturePattern signature = pointcut instanceof WithincodePointcut code
                        ? code.getSignature()
                        : ((KindedPointcut) pointcut).getSignature();
                kind = kindOf(name, signature.getKind().equals(Member.CONSTRUCTOR));
                hints = PatternHints.of(signature);
                note(signature.getReturnType(), signature.getDeclaringType());
                note(signature.getParameterTypes().getTypePatterns());
                sawExactName |= !hints.annotation().isEmpty();
            }
            case "within" -> {
                kind = Kind.WITHIN;
                hints = PatternHints.of(((WithinPointcut) pointcut).getTypePattern(), List.of());
                note(((WithinPointcut) pointcut).getTypePattern());
            }
            case "this", "target" -> {
                kind = Kind.RECEIVER;
                hints = PatternHints.of(((ThisOrTargetPointcut) pointcut).getType(), arguments(written));
                note(((ThisOrTargetPointcut) pointcut).getType());
            }
            case "args", "@args" -> {
                kind = Kind.ARGUMENTS;
                hints = new Hints(List.of(), List.of(), "*", "", "", arguments(written));
                if (name.equals("args")) {
                    note(((ArgsPointcut) pointcut).getArguments().getTypePatterns());
                }
            }
            case "@annotation", "@within", "@withincode", "@this", "@target" -> {
                kind = kindOf(name, false);
                String argument = arguments(written).get(0);
                boolean element = argument.endsWith(")");
                String type =
                        element ? argument.substring(0, argument.indexOf('(')).strip() : argument;
                hints = new Hints(List.of(), List.of(), "*", type, "", element ? arguments(argument) : List.of(type));
            }
            default -> throw scope.fault(position, name + " is not supported, only " + SUPPORTED);
        }
        return new Designator(kind, written, position, hints, scope, followsExactName);
    }

    private static Kind kindOf(String designator, boolean ofConstructor) {
        return switch (designator) {
            case "execution" -> ofConstructor ? Kind.CONSTRUCTOR : Kind.METHOD;
            case "call" -> ofConstructor ? Kind.CREATION : Kind.CALL;
            case "get" -> Kind.GET;
            case "set" -> Kind.SET;
            case "initialization" -> Kind.INITIALIZATION;
            case "staticinitialization" -> Kind.STATIC_INITIALIZATION;
            case "withincode" -> Kind.WITHIN_CODE;
            case "@annotation" -> Kind.METHOD_ANNOTATION;
            case "@within" -> Kind.TYPE_ANNOTATION;
            case "@withincode" -> Kind.CODE_ANNOTATION;
            default -> Kind.RECEIVER_ANNOTATION;
        };
    }

    private void note(TypePattern... patterns) {
        for (TypePattern pattern : patterns) {
            String name = pattern instanceof WildTypePattern wild ? wild.maybeGetCleanName() : null;
            sawExactName |= name != null && scope.formal(name) == null;
        }
    }

    /** What stands between the outer parentheses, split at the commas that are outside type arguments. */
    private static List<String> arguments(String written) {
        List<String> arguments = new ArrayList<>();
        int from = written.indexOf('(') + 1;
        int depth = 0;
        for (int at = from; at < written.length(); at++) {
            char c = written.charAt(at);
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if ((c == ',' && depth == 0) || at == written.length() - 1) {
                arguments.add(written.substring(from, at).strip());
                from = at + 1;
            }
        }
        arguments.remove("");
        return arguments;
    }
}
