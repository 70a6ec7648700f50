package dev.hookweave.internal.call;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.AgentJar;
import dev.hookweave.internal.platform.DontInline;
import dev.hookweave.internal.platform.ForceInline;
import dev.hookweave.internal.platform.Hints;
import dev.hookweave.internal.platform.Log;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes copies of {@link Dispatch}. An instance is a copy's class data. */
final class Tuning {
    private static volatile byte @Nullable [] template;
    private static volatile byte @Nullable [] templateIfFixed;
    private static volatile @Nullable CallView outOfLine;
    private static volatile boolean reported;

    private final @Nullable SiteConstants constants;
    private @Nullable Object handler;

    private Tuning(@Nullable SiteConstants constants) {
        this.constants = constants;
    }

    /** Reads the template ahead of any call, as a program may forbid I/O on the thread that makes a site hot. */
    static void prepare() {
        template();
    }

    /** The copy for one hot site. It is a hidden class, which is unloaded when its handler has been replaced. */
    static Object handlerFor(SiteConstants constants) {
        if (constants.fixed() == null) {
            return copy(template(), constants);
        }
        byte[] bytes = templateIfFixed;
        if (bytes == null) {
            bytes = withHint(ForceInline.class);
            templateIfFixed = bytes;
        }
        return copy(bytes, constants);
    }

    /**
     * Makes the copy that serves the methods of the JDK that are hooked on single objects. It keeps the hooked path out
     * of their compiled code, which so stays small enough to be inlined for all the objects that have no hook.
     */
    static void prepareOutOfLine() {
        if (outOfLine == null) {
            outOfLine = (CallView) copy(withHint(DontInline.class), null);
        }
    }

    /** A new handler of that copy. */
    static CallView outOfLine() {
        CallView prototype = outOfLine;
        return prototype == null ? new Dispatch() : (CallView) prototype.call(Chain.EMPTY, null);
    }

    /** What a class of {@link Dispatch}'s bytes is tuned for: nothing, if sites share it. */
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

    private static Object copy(byte[] bytes, @Nullable SiteConstants constants) {
        Tuning tuning = new Tuning(constants);
        TuningBudget.charge(Hints.define(MethodHandles.lookup(), bytes, tuning));
        return Objects.requireNonNull(tuning.handler);
    }

    private static byte[] withHint(Class<?> annotation) {
        return AgentJar.withConstant(template(), InlineIfFixed.class.descriptorString(), annotation.descriptorString());
    }

    private static byte[] template() {
        byte[] bytes = template;
        if (bytes == null) {
            bytes = AgentJar.read(Dispatch.class.getName().replace('.', '/'));
            template = bytes;
        }
        return bytes;
    }

    private static Tuning of(MethodHandles.Lookup copy) {
        try {
            return MethodHandles.classData(copy, "_", Tuning.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
