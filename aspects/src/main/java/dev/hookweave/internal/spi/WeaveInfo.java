package dev.hookweave.internal.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What weaving has found out about one class so far. Members are given by their {@linkplain Names keys}. */
public class WeaveInfo {
    /** Relies on the class's code as other agents have left it. */
    public interface Watcher {
        /** Called before the class changes. */
        void otherAgentTransforms();
    }

    /**
     * One constructor's call of another by {@code this(...)}, with the descriptors of both.
     *
     * @param line set if only the line tells this call from a {@code new} that the caller has too
     */
    public record Delegation(
            String caller, String callee, @Nullable Integer line) {}

    /** Set if the class as a whole cannot be woven. */
    public volatile @Nullable Outcome failure;

    /** Whether weaving it has ever failed as a whole. It may still have guards from before. */
    public volatile boolean hasFailed;

    /** Whether the class has a method that can take the body of a constructor. */
    public volatile boolean wrapsConstructors;

    /** The name of its source file, once it has been woven. */
    public volatile @Nullable String sourceFile;

    /** The overrides that {@code inherited=} has added. */
    public volatile Set<String> forwarders = Set.of();

    /** The names of the methods that were running when an attach gave the class its early guards, and so lack them. */
    public volatile Set<String> runningAtAttach = Set.of();

    /** The calls of {@code this(...)}, once a constructor has a guard. */
    public volatile List<Delegation> delegations = List.of();

    /** Why a member can take no guard. */
    public final Map<String, String> skipped = new ConcurrentHashMap<>(0);

    /** Why a constructor can only be observed. */
    public final Map<String, String> onlyObservable = new ConcurrentHashMap<>(0);

    /** The constructors that have been given an {@code around} or a {@code replace}. */
    public final Set<String> wrapped = ConcurrentHashMap.newKeySet(0);

    /** Guarded by this. */
    private @Nullable Set<Watcher> watchers;

    /** Tells the watcher, which is held weakly, when another agent next has the class transformed. */
    public synchronized void watchOtherAgents(Watcher watcher) {
        watchers = watchers != null ? watchers : Collections.newSetFromMap(new WeakHashMap<>(2));
        watchers.add(watcher);
    }

    public void noteOtherAgent() {
        List<Watcher> told;
        synchronized (this) {
            told = watchers == null ? List.of() : new ArrayList<>(watchers);
            watchers = null;
        }
        for (Watcher watcher : told) {
            watcher.otherAgentTransforms();
        }
    }

    /** Those of the keys for which the class has no guards yet. */
    public Set<String> missing(Set<String> keys) {
        return Set.of();
    }

    /** The uses that hooks have asked guards for, since it last got its own code back. */
    public List<UsePattern> wantedUses() {
        return List.of();
    }
}
