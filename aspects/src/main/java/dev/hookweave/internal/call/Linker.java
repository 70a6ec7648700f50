package dev.hookweave.internal.call;

import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.registry.ObjectHooks;
import dev.hookweave.internal.registry.Site;
import dev.hookweave.internal.registry.Sites;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The dispatcher's end of {@link dev.hookweave.internal.link.Relay}. */
public final class Linker implements BiFunction<Class<?>, Integer, Object>, Consumer<Object> {
    /** Until an object has been hooked, a copy has nothing to let go of. A stale read only delays that to its next call. */
    public static boolean anyObjectHooked;

    private static volatile @Nullable Object relay;

    /** Takes what the relay returned when it was connected. */
    public static void connected(Object instance) {
        relay = instance;
    }

    public static Object relay() {
        return Objects.requireNonNull(relay);
    }

    /** Finds the site of a member, with the class-wide hooks that stand on it attached. */
    @Override
    public Object apply(Class<?> type, Integer index) {
        Declared member = Declarations.of(type).members.get(index);
        Site site = member.site;
        if (site == null) {
            site = Sites.of(member.kind == Kind.WRITE ? writtenField(member) : member);
            member.site = site;
        }
        if (!site.linked) {
            Sites.link(site);
        }
        return site;
    }

    @Override
    public void accept(Object copy) {
        if (anyObjectHooked) {
            ObjectHooks.disown(copy);
        }
    }

    /** All writers of a field share its site. If its class is not woven after all, the write gets one that stays idle. */
    private static Declared writtenField(Declared write) {
        try {
            Class<?> declarer = Class.forName(write.detail.replace('/', '.'), false, write.owner.getClassLoader());
            Declared field = Declarations.of(declarer).field(write.name);
            return field != null ? field : write;
        } catch (ClassNotFoundException | LinkageError theWriteItselfWillReportIt) {
            return write;
        }
    }
}
