package dev.hookweave.internal.request;

import dev.hookweave.Callback;
import dev.hookweave.Hook;
import dev.hookweave.internal.hook.Marks;
import dev.hookweave.internal.hook.Modifiers;
import dev.hookweave.internal.hook.Step;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.sites.Guards;
import dev.hookweave.internal.registry.sites.UseInterest;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.MemberSet;
import dev.hookweave.internal.select.Subject;
import dev.hookweave.internal.select.UseReach;
import dev.hookweave.internal.select.WrittenCalls;
import java.util.List;

/** Puts an {@code always} hook on {@link WrittenCalls}. Whoever asks knows that a running method will miss it. */
public final class CallsRequest {
    private CallsRequest() {}

    public static Hook always(MemberSet calls, Callback<Object> callback, String origin) {
        try (OwnWork work = OwnWork.begin()) {
            Guards.hold();
            try {
                UseInterest.require(UseReach.of(calls, calls.used(), false, false), patterns -> {});
                StandingHook hook =
                        new StandingHook(Step.ALWAYS, callback, calls, Modifiers.NONE, Marks.NONE, null, null, origin);
                return new Binder(Subject.type(calls.type), null).add(List.of(hook));
            } finally {
                Guards.release();
            }
        }
    }
}
