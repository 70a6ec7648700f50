package dev.hookweave.internal.dispatch;

import dev.hookweave.Hook;
import dev.hookweave.HookException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of a selection. It remembers what is slow to find out, so that a reused selection registers quickly. */
public final class Request {
    final Binder binder;
    private final Query query;
    private final Modifiers modifiers;
    private volatile @Nullable Selector selector;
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
        Selector selected = selector();
        if (actions.length == 0) {
            throw new HookException(Refusals.noCallback(step));
        }
        for (Object action : actions) {
            check(selected, step, Objects.requireNonNull(action, "a callback is null"));
        }
        String origin = origin(step, Adapters.callbackOf(actions[0]).getClass());
        List<Binding> bindings = new ArrayList<>(actions.length);
        for (Object action : actions) {
            bindings.add(new Binding(step, action, selected, modifiers, binder.owner(), binder.keeper(), origin));
        }
        return binder.add(bindings);
    }

    public void remove(Object callback) {
        Selector selected;
        try {
            selected = selector();
        } catch (HookException nothingCanBeRegisteredHere) {
            return;
        }
        binder.remove(selected, callback);
    }

    private Selector selector() {
        Selector known = selector;
        if (known == null) {
            known = Resolution.of(binder.subject(), query);
            selector = known;
        }
        return known;
    }

    private static void check(Selector selected, Step step, Object action) {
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
        } else if (Routes.outlives(callbackType, binder.subject().type)) {
            lastOrigin = origin; // But a selection that outlives a plugin must not keep the plugin's classes.
        }
        return origin.place();
    }
}
