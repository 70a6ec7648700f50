package dev.hookweave.internal.pointcut.matcher;

import dev.hookweave.internal.pointcut.model.Designator;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import dev.hookweave.internal.pointcut.model.Language;
import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.List;
import org.aspectj.weaver.ResolvedMember;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.Shadow;
import org.aspectj.weaver.UnresolvedType;
import org.aspectj.weaver.patterns.PatternParser;
import org.jspecify.annotations.Nullable;

/** One thread's use of a world. Only while it lasts does the world refer to a class loader. */
final class WorldLease implements Language.Types {
    private final Deque<SoftReference<LoaderWorld>> spare;
    final LoaderWorld world;

    private final Language.Files files;

    /** The first failure to read a class file. AspectJ may swallow it, and take the type for missing from then on. */
    private @Nullable Throwable failure;

    private WorldLease(Deque<SoftReference<LoaderWorld>> spare, Language.Files files, LoaderWorld world) {
        this.spare = spare;
        this.files = files;
        this.world = world;
        world.lease = this;
    }

    static WorldLease take(Deque<SoftReference<LoaderWorld>> spare, Language.Files files) {
        LoaderWorld world = null;
        synchronized (spare) {
            while (world == null && !spare.isEmpty()) {
                world = spare.pop().get();
            }
        }
        return new WorldLease(spare, files, world == null ? new LoaderWorld(null) : world);
    }

    /** @param distrusted a class whose resource is known to differ from what was loaded */
    byte @Nullable [] read(String name, @Nullable Class<?> distrusted) {
        try {
            return distrusted != null && distrusted.getName().equals(name)
                    ? files.asLoaded(distrusted)
                    : files.named(name);
        } catch (Throwable e) {
            failure = failure == null ? e : failure;
            return null;
        }
    }

    @Override
    public List<String> check(Designator designator) {
        return world.resolved(designator, "").check();
    }

    @Override
    public Language.@Nullable Execution execution(JoinPointShadow shadow) {
        Class<?> owner = shadow.holder();
        String name = shadow.method();
        String descriptor = shadow.descriptor();
        LoaderWorld holder = world;
        ResolvedMember member = holder.member(owner, name, descriptor);
        if (member == null) {
            // The loader's resource is another version of the class, or an agent has added the member.
            holder = new LoaderWorld(owner);
            holder.lease = this;
            member = holder.member(owner, name, descriptor);
        }
        Shadow made = member == null || member.isBridgeMethod() ? null : WeaverShadow.of(holder, shadow, member);
        return made == null ? null : new ShadowMatcher(holder, made, files.loader());
    }

    @Override
    public boolean matches(String typePattern, String className) {
        ResolvedType type = world.resolve(UnresolvedType.forName(className), true);
        return !type.isMissing()
                && new PatternParser(typePattern)
                        .parseTypePattern()
                        .matchesStatically(type.isRawType() ? type.getGenericType() : type);
    }

    @Override
    public void close() {
        world.lease = null;
        if (failure != null) {
            throw new IllegalStateException("a class file cannot be read", failure);
        }
        synchronized (spare) {
            spare.push(new SoftReference<>(world));
        }
    }
}
