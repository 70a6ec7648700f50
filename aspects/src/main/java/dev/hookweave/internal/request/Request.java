package dev.hookweave.internal.request;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import dev.hookweave.internal.hook.Adapters;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Origin;
import dev.hookweave.internal.hook.Registration;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.registry.ChainCache;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Query;
import dev.hookweave.internal.select.Refusals;
import dev.hookweave.internal.select.Resolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of a selection. It remembers what is slow to find out, so that a reused selection registers quickly. */
public final class Request {
    public final Binder binder;
    private final Query query;
    private final Modifiers modifiers;
    private volatile @Nullable MemberSet selector;
    private volatile @Nullable Origin lastOrigin;

    public Request(Binder binder, Query query, Modifiers modifiers) {
        this.binder = binder;
        this.query = query;
        this.modifiers = modifiers;
    }

    public Query query() {
        return query;
    }

    public Modifiers modifiers() {
        return modifiers;
    }

    public Request with(Query other) {
        return new Request(binder, other, modifiers);
    }

    public Request with(Modifiers other) {
        Request request = new Request(binder, query, other);
        request.selector = selector;
        return request;
    }

    public Hook register(Step step, Object[] actions) {
        MemberSet selected = selector();
        if (actions.length == 0) {
            throw new HookException(Refusals.noCallback(step));
        }
        for (Object action : actions) {
            check(selected, step, Objects.requireNonNull(action, "a callback is null"));
        }
        String origin = origin(step, Adapters.callbackOf(actions[0]).getClass());
        List<Registration> bindings = new ArrayList<>(actions.length);
        for (Object action : actions) {
            bindings.add(new Registration(step, action, selected, modifiers, binder.owner(), binder.keeper(), origin));
        }
        return binder.add(bindings);
    }

    public void remove(Object callback) {
        MemberSet selected;
        try {
            selected = selector();
        } catch (HookException nothingCanBeRegisteredHere) {
            return;
        }
        binder.remove(selected, callback);
    }

    private MemberSet selector() {
        MemberSet known = selector;
        if (known == null) {
            known = Resolution.of(binder.subject(), query);
            selector = known;
        }
        return known;
    }

    private static void check(MemberSet selected, Step step, Object action) {
        for (Declared member : selected.members) {
            if (!step.suits(member)) {
                throw new HookException(Refusals.onlyObservable(member, step));
            }
            if (action instanceof Adapters.VoidBody && !member.descriptor.endsWith(")V")) {
                throw new HookException(Refusals.notVoid(member));
            }
        }
    }

    private String origin(Step step, Class<?> callbackType) {
        Origin known = binder.isDefining() ? binder.originLastTime() : lastOrigin;
        if (known != null && known.fits(step, callbackType)) {
            return known.place();
        }
        Origin origin = Origin.ofCaller(step, callbackType);
        if (binder.isDefining()) {
            binder.rememberOrigin(origin);
        } else if (ChainCache.outlives(callbackType, binder.subject().type)) {
            lastOrigin = origin; // But a selection that outlives a plugin must not keep the plugin's classes.
        }
        return origin.place();
    }
}
