package dev.hookweave.internal.backend.agent.bytecode;

import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.SiteNumber;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.UsePattern;
import dev.hookweave.internal.spi.WeaveInfo;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ParameterNode;

/**
 * What one class is to be woven with. It holds names only, so it keeps no class alive.
 *
 * <p>No lock is held during a retransformation. The JVM runs those of one class one after another, and each reads the
 * wanted guards afresh, so whichever comes last leaves the class with all that is wanted by then.
 */
public final class WovenClass extends WeaveInfo {
    /** How often a class that {@linkplain #linksDynamically links dynamically} gets its own code back. */
    private static final int MOST_RESTORES = 2;

    public final String name;

    public volatile boolean inJdk;
    public volatile @Nullable AddedMembers added;

    /** Whether the JVM has ever been handed other bytes for it than it showed. */
    public volatile boolean changed;

    /** Whether it got every guard at load, and keeps them. */
    public volatile boolean pinned;

    /**
     * Whether its own code has an {@code invokedynamic}. After each retransformation the JVM links those anew, which
     * makes another class for each lambda, and it unloads none of the earlier ones.
     */
    public volatile boolean linksDynamically;

    /** The uses that got their guards at load, and keep them. */
    public volatile List<UsePattern> early = List.of();

    /** The parameter names that a retransformation would lose, by key. */
    volatile Map<String, List<ParameterNode>> parameters = Map.of();

    private final @Nullable WeakReference<ClassLoader> loader;

    // Guarded by this.
    private Set<String> wanted = Set.of();
    private Set<String> installed = Set.of();
    private boolean wantsAll;
    private boolean hasAll;
    private int restores;
    private Set<String> spared = Set.of();
    private @Nullable HotSwap swap;
    private @Nullable Map<String, SiteNumber> numbers;

    public WovenClass(@Nullable ClassLoader loader, String name) {
        this.loader = loader == null ? null : new WeakReference<>(loader);
        this.name = name;
    }

    /**
     * Asks for guards, and returns whether the class must be retransformed for them. The second time that it must for a
     * method, it gets a guard in every method, so that hooking them one by one does not retransform it for each.
     */
    public synchronized boolean request(Set<String> keys) {
        Set<String> missing = missing(keys);
        if (missing.isEmpty()) {
            return false;
        }
        want(missing, !inJdk && anyOfAMethod(missing) && anyOfAMethod(installed));
        return true;
    }

    @Override
    public synchronized Set<String> missing(Set<String> keys) {
        List<UsePattern> guardedUses = UsePattern.among(installed);
        guardedUses.addAll(early);
        Set<String> missing = new HashSet<>();
        for (String key : keys) {
            boolean has = Use.isKey(key)
                    ? UsePattern.ofKey(key).isCoveredBy(guardedUses)
                    : installed.contains(key) || comesWithAll(key);
            if (!has) {
                missing.add(key);
            }
        }
        return missing;
    }

    /** Whether the member has a guard because every method has. */
    private boolean comesWithAll(String key) {
        return !Names.isGuardedOnRequest(key)
                && (pinned || (hasAll && !key.equals(Names.COPIES) && !spared.contains(key)));
    }

    @Override
    public List<UsePattern> wantedUses() {
        return UsePattern.among(wanted());
    }

    private static boolean anyOfAMethod(Set<String> keys) {
        return UsePattern.among(keys).size() < keys.size();
    }

    public synchronized void want(Set<String> keys, boolean all) {
        Set<String> more = new HashSet<>(wanted);
        more.addAll(keys);
        wanted = more;
        wantsAll |= all;
    }

    /** A set that never changes. */
    public synchronized Set<String> wanted() {
        return wanted;
    }

    public synchronized boolean wantsAll() {
        return wantsAll;
    }

    /** Notes a method that gets a guard only when a hook asks for that very method. */
    synchronized void spare(String key) {
        Set<String> more = new HashSet<>(spared);
        more.add(key);
        spared = more;
    }

    /** Notes the bytes of a hot swap, and returns them. */
    public synchronized byte[] swapIn(Class<?> type, byte[] bytes) {
        if (changed && HotSwap.isUndoneByTheJvm()) {
            swap = swap != null ? swap : new HotSwap();
            swap.offer(type, bytes);
        }
        return bytes;
    }

    /** The code that the class runs, without what Hookweave has added. */
    public synchronized byte[] currentBytes(Class<?> type, byte[] fromTheJvm) {
        return swap == null ? fromTheJvm : swap.latest(type, fromTheJvm);
    }

    /** Notes what was wanted before a retransformation that has succeeded. */
    public synchronized void confirm(Set<String> keys, boolean all) {
        Set<String> more = new HashSet<>(installed);
        more.addAll(keys);
        installed = more;
        hasAll |= all;
    }

    /** Takes back a request that has failed. The guards that the class has keep working. */
    public synchronized void refuse(Set<String> keys, String cause) {
        Set<String> refused = new HashSet<>(keys);
        refused.removeAll(installed);
        Set<String> left = new HashSet<>(wanted);
        left.removeAll(refused);
        wanted = left;
        wantsAll = hasAll;
        hasFailed = true;
        for (String key : refused) {
            skipped.put(key, cause);
        }
        if (left.isEmpty() && failure == null) {
            failure = Outcome.failed(cause, "");
        }
    }

    /** Refuses every hook on the class if its file is too new to be woven. */
    public void checkVersion(byte[] bytes) {
        if (!ClassVersion.isKnown(bytes)) {
            failure = ClassVersion.refusal(bytes, inJdk);
            hasFailed = true;
        }
    }

    /** Notes that the class may have lost its guards. */
    public synchronized void assumeUnguarded() {
        installed = Set.of();
        hasAll = false;
    }

    /** Returns whether there are guards to take out. If not, those that the class has stay, idle. */
    public synchronized boolean forget() {
        if (pinned || !hasGuards() || (linksDynamically && restores >= MOST_RESTORES)) {
            return false;
        }
        restores++;
        wanted = Set.of();
        wantsAll = false;
        assumeUnguarded();
        return true;
    }

    public synchronized boolean hasGuards() {
        return wantsAll || !wanted.isEmpty();
    }

    public boolean needsWeaving() {
        return hasGuards() || !early.isEmpty() || !parameters.isEmpty();
    }

    /** The same number each time, so that weaving a class again adds no constants to it. */
    synchronized int numberOf(String key) {
        numbers = numbers == null ? new HashMap<>() : numbers;
        SiteNumber number = numbers.get(key);
        if (number == null) {
            number = SiteNumber.take(loader == null ? null : loader.get(), name.replace('/', '.'), key, inJdk);
            numbers.put(key, number);
        }
        return number.value;
    }
}
