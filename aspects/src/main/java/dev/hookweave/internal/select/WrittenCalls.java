package dev.hookweave.internal.select;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.Weaving;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What {@code calledFrom} selects if the callee is left open: each call and each {@code new} that some code holds. */
public final class WrittenCalls {
    private WrittenCalls() {}

    /**
     * Reads class files, and loads the classes that the calls name. The set lists nothing if there is no such call.
     *
     * @param bodies a method or constructor, and then the generated methods that count as part of it
     */
    public static MemberSet in(List<Declared> bodies, Predicate<Declared> wanted) {
        List<Declared> code = new ArrayList<>(bodies);
        Set<Declared> callees = new LinkedHashSet<>();
        for (int i = 0; i < code.size(); i++) {
            for (Declared callee : calleesOf(code.get(i))) {
                boolean accessor = callee.isCompilerGenerated() && Accessors.mayLeadTo(callee.name, "");
                if (accessor && !callee.isInJdk() && !code.contains(callee)) {
                    code.add(callee);
                } else if (!accessor && wanted.test(callee)) {
                    callees.add(callee);
                }
            }
        }
        Declared method = bodies.get(0);
        MemberSet calling = new MemberSet(Object.class, Query.method(method.name), List.of(), Set.of(), code, null);
        Query query = Query.methods(null).calledFrom(new Callers(Subject.type(method.owner), calling));
        return new MemberSet(Object.class, query, List.copyOf(callees), callees, List.of(), null);
    }

    private static List<Declared> calleesOf(Declared body) {
        Set<String> patterns = Set.of(anyIn(body, Use.Kind.CALL), anyIn(body, Use.Kind.CREATION));
        List<Declared> callees = new ArrayList<>();
        for (Use use : Weaving.get().uses(body.owner, patterns)) {
            Declared resolved = use.caller().equals(body.key) ? Place.resolve(body.owner, use) : null;
            if (resolved != null && resolved.place != null) {
                callees.add(resolved.place.target());
            }
        }
        return callees;
    }

    private static String anyIn(Declared body, Use.Kind kind) {
        return new UsePattern(kind, UsePattern.ANY, UsePattern.ANY, body.name, false).key();
    }
}
