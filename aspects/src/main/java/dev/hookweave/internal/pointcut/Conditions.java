package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Definition;
import dev.hookweave.internal.pointcut.model.NameScope;
import dev.hookweave.internal.pointcut.model.Term;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ties each {@code if()} of one expression to its method, and to the values that the expression binds. */
record Conditions(
        NameScope scope,
        @Nullable Class<?> holder,
        @Nullable Definition definition) {

    Term tie(Term term) {
        return tie(term, term);
    }

    private Term tie(Term term, Term whole) {
        if (term instanceof Term.If test) {
            Method method = method(test);
            return new Term.Tested(method, test.takesEnclosing(), slots(method), whole);
        } else if (term instanceof Term.InFlow flow && Terms.has(flow, Term.If.class)) {
            throw scope.fault(0, "an if() cannot stand inside cflow; give its pointcut a name, and use that");
        } else if (term instanceof Term.And and) {
            Term left = tie(and.left(), whole);
            Term right = tie(and.right(), whole);
            // A condition may take the values that the other side binds, so that side must have passed.
            boolean swap = Terms.has(left, Term.Tested.class) && !Terms.has(right, Term.Tested.class);
            return swap ? new Term.And(right, left) : new Term.And(left, right);
        } else if (term instanceof Term.Or or) {
            return new Term.Or(
                    or.alternatives().stream().map(one -> tie(one, whole)).toList());
        }
        return term instanceof Term.Not not ? new Term.Not(tie(not.negated(), whole)) : term;
    }

    /** Code style has a method for each condition. In annotation style it is the pointcut's own. */
    private Method method(Term.If test) {
        String name = test.method().isEmpty() && definition != null && !definition.isAdvice()
                ? definition.method().name()
                : test.method();
        if (holder != null) {
            for (Method method : holder.getDeclaredMethods()) {
                if (method.getName().equals(name)
                        && Modifier.isStatic(method.getModifiers())
                        && method.getReturnType() == boolean.class
                        && (!test.method().isEmpty()
                                || method.getParameterCount() == scope.formals().size())) {
                    return method;
                }
            }
        }
        throw scope.fault(
                scope.compiled() == null ? test.position() : 0,
                "if() can stand only in a @Pointcut on a static method that returns boolean");
    }

    /** The method takes the expression's parameters in their order, among its join points. */
    private List<Integer> slots(Method method) {
        Iterator<NameScope.Formal> formals = scope.formals().stream()
                .filter(formal -> !formal.name().isEmpty())
                .iterator();
        List<Integer> slots = new ArrayList<>();
        for (Class<?> type : method.getParameterTypes()) {
            boolean bound = !Definition.isImplicit(type.descriptorString()) && formals.hasNext();
            slots.add(bound ? formals.next().slot() : -1);
        }
        return slots;
    }
}
