package dev.hookweave.internal.select;

import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Declared;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** A query applied to methods as they turn up. Each is decided once, and the user's filter cannot break their call. */
public final class Filter {
    public final Query query;
    private final Map<Declared, Boolean> decided = Collections.synchronizedMap(new WeakHashMap<>());

    public Filter(Query query) {
        this.query = query;
    }

    public boolean accepts(Declared member) {
        if (!query.hasFilter()) {
            return query.passes(member) && member.isHookable();
        }
        Boolean accepted = decided.get(member);
        if (accepted == null) {
            accepted = member.kind != Kind.WRITE && passes(member) && member.isHookable();
            decided.put(member, accepted);
        }
        return accepted;
    }

    /** Whether it would accept the member if that were hookable. */
    public boolean passesOver(Declared member) {
        return !member.isHookable() && passes(member);
    }

    private boolean passes(Declared member) {
        try {
            boolean written = (member.isMethod() || member.isConstructor()) && !member.isCompilerGenerated();
            if (query.hasFilter() && written && member.reflected() == null) {
                Log.once("warning: filters and pointcuts pass over the methods of " + member.owner.getName()
                        + ", because it names a class that is absent, so reflection fails on it. Select them by name.");
            }
            return query.passes(member);
        } catch (RuntimeException | LinkageError | AssertionError e) {
            Log.line("warning: " + member + " is passed over, because the filter or pointcut threw " + e);
            return false;
        }
    }
}
