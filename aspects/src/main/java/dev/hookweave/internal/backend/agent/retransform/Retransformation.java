package dev.hookweave.internal.backend.agent.retransform;

import dev.hookweave.internal.backend.agent.bytecode.ClassWeaver;
import dev.hookweave.internal.backend.agent.bytecode.Ledger;
import dev.hookweave.internal.backend.agent.bytecode.ParameterNames;
import dev.hookweave.internal.backend.agent.bytecode.WovenClass;
import dev.hookweave.internal.platform.Headroom;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.Progress;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.Weaving;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One retransformation that Hookweave itself asks for. The JVM calls the transformer on the thread that asks. */
public final class Retransformation {
    private static final ThreadLocal<@Nullable Retransformation> RUNNING = new ThreadLocal<>();

    /** Enough for the weaver. The JVM would swallow an overflow on its way to the transformer, and drop the guards. */
    private static final int FRAMES_NEEDED = 400;

    private final Instrumentation instrumentation;
    private final Ledger ledger;
    private final Set<Class<?>> classes = new HashSet<>();
    private final Set<Class<?>> woven = new HashSet<>();
    private final Map<Class<?>, Throwable> failures = new HashMap<>();
    private byte @Nullable [] lastBytes;
    private @Nullable Progress progress;

    public Retransformation(Instrumentation instrumentation, Ledger ledger) {
        this.instrumentation = instrumentation;
        this.ledger = ledger;
    }

    /** The one that this thread has asked for, if it takes in the class. */
    static @Nullable Retransformation of(Class<?> type) {
        Retransformation running = RUNNING.get();
        return running != null && running.classes.contains(type) ? running : null;
    }

    public static boolean isOwn(Class<?> type) {
        return of(type) != null;
    }

    public static boolean hasWoven(Class<?> type) {
        Retransformation running = of(type);
        return running != null && running.woven.contains(type);
    }

    public void guard(Map<Class<?>, Set<String>> keys) {
        Headroom.onStack(FRAMES_NEEDED);
        List<Class<?>> types = new ArrayList<>();
        Set<Class<?>> whole = new HashSet<>();
        for (Map.Entry<Class<?>, Set<String>> request : keys.entrySet()) {
            Class<?> type = request.getKey();
            WovenClass entry = ledger.entry(type);
            entry.inJdk = Weaving.get().outcome(type).status() == Outcome.Status.JDK;
            if (entry.request(request.getValue())) {
                types.add(type);
                if (entry.wantsAll()) {
                    whole.add(type);
                }
            }
        }
        progress = Progress.expect(types.size());
        run(types);
        for (Class<?> type : types) {
            Set<String> requested = Objects.requireNonNull(keys.get(type));
            Throwable failure = failures.get(type);
            if (failure == null) {
                ledger.entry(type).confirm(requested, whole.contains(type));
            } else {
                ledger.entry(type).refuse(requested, ClassWeaver.cause(failure));
            }
        }
    }

    /** Gives loaded classes the guards that they would have got at load. One for which this fails does without. */
    public void weaveEarly(Map<Class<?>, List<UsePattern>> patterns) {
        for (Map.Entry<Class<?>, List<UsePattern>> wanted : patterns.entrySet()) {
            WovenClass entry = ledger.entry(wanted.getKey());
            entry.early = wanted.getValue();
            entry.changed = true;
        }
        boolean done = false;
        try {
            run(new ArrayList<>(patterns.keySet()));
            done = true;
        } finally {
            for (Class<?> type : done ? failures.keySet() : patterns.keySet()) {
                ledger.entry(type).early = List.of();
            }
        }
    }

    /** A class for which this fails keeps its idle guards. */
    public void restore(List<Class<?>> types) {
        run(types);
    }

    public byte @Nullable [] read(Class<?> type) {
        if (instrumentation.isModifiableClass(type)) {
            Headroom.onStack(FRAMES_NEEDED);
            run(List.of(type));
        }
        return lastBytes;
    }

    void begin(byte[] bytes) {
        lastBytes = bytes;
        if (progress != null) {
            progress.advance();
        }
    }

    void succeed(Class<?> type) {
        woven.add(type);
    }

    void fail(Class<?> type, Throwable failure) {
        failures.put(type, failure);
    }

    private void run(List<Class<?>> types) {
        List<Class<?>> linked = new ArrayList<>();
        List<Class<?>> suspect = new ArrayList<>();
        for (Class<?> type : types) {
            (link(type) ? linked : suspect).add(type);
            ParameterNames.remember(type, ledger.entry(type));
        }
        classes.addAll(types);
        Retransformation outer = RUNNING.get();
        boolean done = false;
        try {
            RUNNING.set(this);
            retransform(linked);
            retransform(suspect);
            done = true;
        } finally {
            RUNNING.set(outer);
            if (!done) {
                for (Class<?> type : types) {
                    ledger.entry(type).assumeUnguarded();
                }
            }
        }
    }

    /**
     * Reflection links a class. That loads others, which must not happen once the JVM has locked the class for a
     * retransformation: a class loader that waits for that lock would never finish.
     */
    private static boolean link(Class<?> type) {
        try {
            var unused = type.getDeclaredConstructors();
            return true;
        } catch (LinkageError e) {
            return false;
        }
    }

    /** One bad class fails a whole batch, so a batch that fails is halved until that class is found. */
    private void retransform(List<Class<?>> types) {
        if (types.isEmpty()) {
            return;
        }
        try {
            woven.clear();
            instrumentation.retransformClasses(types.toArray(new Class<?>[0]));
        } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError e) {
            if (types.size() > 1) {
                retransform(types.subList(0, types.size() / 2));
                retransform(types.subList(types.size() / 2, types.size()));
                return;
            }
            Throwable own = failures.putIfAbsent(types.get(0), e);
            if (own instanceof StackOverflowError || own instanceof OutOfMemoryError) {
                throw (Error) own;
            }
            return;
        }
        if (!woven.containsAll(types)) {
            throw new IllegalStateException("The JVM did not call Hookweave's weaver. It lacked stack or memory, or"
                    + " this thread is inside a class-file transformer. Register the hook from another place.");
        }
    }
}
