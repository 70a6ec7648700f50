package dev.hookweave.internal.call;

import dev.hookweave.internal.link.AgentJar;
import dev.hookweave.internal.link.Internals;
import dev.hookweave.internal.link.Log;
import dev.hookweave.internal.member.Declared;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the copy of {@link Dispatch} for one hot site. An instance is the copy's class data. */
final class Tuning {
    private static volatile byte @Nullable [] template;
    private static volatile byte @Nullable [] templateIfFixed;
    private static volatile boolean reported;

    private final SiteConstants constants;
    private @Nullable Object handler;

    private Tuning(SiteConstants constants) {
        this.constants = constants;
    }

    /** The copy is a hidden class, which is unloaded when its handler has been replaced. */
    static Object handlerFor(SiteConstants constants) {
        if (template == null) {
            byte[] original = AgentJar.read(Dispatch.class.getName().replace('.', '/'));
            templateIfFixed = AgentJar.withConstant(original, InlineIfFixed.class.descriptorString(), "Ljdk/internal/vm/annotation/ForceInline;");
            template = original;
        }
        byte[] bytes = Objects.requireNonNull(constants.fixed() == null ? template : templateIfFixed);
        Tuning tuning = new Tuning(constants);
        try {
            if (Internals.isProvided()) {
                Internals.get().defineWithHints(Dispatch.class, bytes, tuning);
            } else {
                MethodHandles.lookup().defineHiddenClassWithClassData(bytes, tuning, true);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return Objects.requireNonNull(tuning.handler);
    }

    /** What a class of {@link Dispatch}'s bytes is tuned for: nothing, if it is the original. */
    static @Nullable SiteConstants constantsOf(MethodHandles.Lookup copy) {
        return copy.lookupClass().isHidden() ? of(copy).constants : null;
    }

    /** Takes the instance that the copy has made of itself, which spares a method handle on its constructor. */
    static void deliver(MethodHandles.Lookup copy, Object handler) {
        of(copy).handler = handler;
    }

    static void reportOnce(Declared member, Throwable failure) {
        if (!reported) {
            reported = true;
            Log.line("warning: the hooks on " + member + " work, but stay on the slower shared path, because tuning it"
                    + " threw " + failure + ". Further such failures are not reported.");
        }
    }

    private static Tuning of(MethodHandles.Lookup copy) {
        try {
            return MethodHandles.classData(copy, "_", Tuning.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
