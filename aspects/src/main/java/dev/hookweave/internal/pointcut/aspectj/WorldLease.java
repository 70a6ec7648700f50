package dev.hookweave.internal.pointcut.aspectj;

import dev.hookweave.internal.pointcut.tree.Designator;
import dev.hookweave.internal.pointcut.tree.Language;
import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.aspectj.weaver.ResolvedMember;
import org.jspecify.annotations.Nullable;

/** One thread's use of a world. Only while it lasts does the world refer to a class loader. */
final class WorldLease implements Language.Types {
    private final Deque<SoftReference<LoaderWorld>> spare;
    private final ClassFiles files;
    private final LoaderWorld world;

    private WorldLease(Deque<SoftReference<LoaderWorld>> spare, ClassFiles files, LoaderWorld world) {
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
                spare, new ClassFiles(loader, classFiles, null), world == null ? new LoaderWorld() : world);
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
            holder.files = new ClassFiles(files.loader(), files.ofLoaded(), owner);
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
