package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.Language;
import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.aspectj.weaver.ResolvedMember;
import org.jspecify.annotations.Nullable;

/** One thread's use of a world. Only while it lasts does the world refer to a class loader. */
final class WorldLease implements Language.Types {
    private final Deque<SoftReference<LoaderWorld>> spare;
    private final LoaderClassFiles files;
    private final LoaderWorld world;

    private WorldLease(Deque<SoftReference<LoaderWorld>> spare, LoaderClassFiles files, LoaderWorld world) {
        this.spare = spare;
        this.files = files;
        this.world = world;
        world.files = files;
    }

    static Language.Types take(
            Deque<SoftReference<LoaderWorld>> spare,
            ClassLoader loader,
            Function<Class<?>, byte @Nullable []> classFiles) {
        LoaderWorld world = null;
        synchronized (spare) {
            while (world == null && !spare.isEmpty()) {
                world = spare.pop().get();
            }
        }
        return new WorldLease(
                spare, new LoaderClassFiles(loader, classFiles, null), world == null ? new LoaderWorld() : world);
    }

    @Override
    public List<String> check(Designator designator) {
        return world.resolved(designator, "").check();
    }

    @Override
    public Language.@Nullable Execution execution(Class<?> owner, String name, String descriptor) {
        LoaderWorld holder = world;
        ResolvedMember member = holder.member(owner, name, descriptor);
        if (member == null) {
            // The loader's resource is another version of the class, or an agent has added the member.
            holder = new LoaderWorld();
            holder.files = new LoaderClassFiles(files.loader(), files.ofLoaded(), owner);
            member = holder.member(owner, name, descriptor);
        }
        return member == null || member.isBridgeMethod() ? null : new ExecutionMatcher(holder, member, files.loader());
    }

    @Override
    public void close() {
        world.files = null;
        synchronized (spare) {
            spare.push(new SoftReference<>(world));
        }
    }
}
