package dev.hookweave.internal.call;

import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.Place;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.registry.objects.ObjectHooks;
import dev.hookweave.internal.registry.sites.Site;
import dev.hookweave.internal.registry.sites.Sites;
import dev.hookweave.internal.registry.sites.UseSites;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Relay;
import dev.hookweave.internal.spi.SiteNumber;
import dev.hookweave.internal.spi.Use;
import dev.hookweave.internal.spi.Weaving;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.lang.ref.WeakReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The call path's end of the {@link Relay}: it finds the site for a piece of woven code. */
public final class Linker
        implements BiFunction<Class<?>, String, CallSite>, IntFunction<Object>, Consumer<Object>, Supplier<Object> {
    @Override
    public CallSite apply(Class<?> type, String escapedKey) {
        try (OwnWork work = OwnWork.begin()) {
            if (escapedKey.equals(Names.UNNAMED)) {
                return new UnnamedGuard(type).callSite;
            }
            MutableCallSite callSite = TunedCallSite.idleCallSite();
            connect(callSite, type, Names.unescape(escapedKey));
            return callSite;
        }
    }

    @Override
    public Object apply(int value) {
        SiteNumber number = SiteNumber.of(value);
        WeakReference<Object> known = number.callSite;
        Object site = known == null ? null : known.get();
        return site instanceof TunedCallSite tuned ? tuned.handler() : site != null ? site : link(number);
    }

    /** What links method references. No class can be both kinds of function. */
    @Override
    public Object get() {
        return new ReferenceLinker.Bootstrap();
    }

    @Override
    public void accept(Object copy) {
        ObjectHooks.disown(copy);
    }

    private static Object link(SiteNumber number) {
        if (number.inJdk && OwnWork.isRunning() && (!Site.anyFiresInCallbacks || ThreadState.current().ownWork)) {
            return IdleHandler.INSTANCE;
        }
        try (OwnWork work = OwnWork.begin()) {
            Class<?> type = Class.forName(number.className, false, number.loader == null ? null : number.loader.get());
            TunedCallSite site = find(type, number.key);
            number.callSite = new WeakReference<>(site == null ? IdleHandler.INSTANCE : site);
            if (site != null && number.inJdk) {
                site.publishUnder(number.value);
            }
            return site == null ? IdleHandler.INSTANCE : site.handler();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("a running class cannot be found", e);
        }
    }

    /** From now on the call site gives the handler of the member with this key, if there is one. Returns the first. */
    static Object connect(MutableCallSite callSite, Class<?> type, @Nullable String key) {
        TunedCallSite site = key == null ? null : find(type, key);
        if (site != null) {
            return site.supply(callSite);
        }
        callSite.setTarget(MethodHandles.constant(Object.class, IdleHandler.INSTANCE));
        return IdleHandler.INSTANCE;
    }

    /** Null if no hook can ever fire there. A member's hooks fire either in its own code or at its uses. */
    static @Nullable TunedCallSite find(Class<?> type, String key) {
        if (Use.isKey(key)) {
            Declared use = Place.resolve(type, Use.ofKey(key));
            return use == null || use.place == null ? null : TunedCallSite.of(UseSites.running(use, use.place));
        }
        Declared member = Declarations.of(type).member(key);
        if (member != null && member.isConstructor() && !member.isInJdk()) {
            Weaving.get().awaitInherited();
        }
        return member == null || !member.takesHooks() || member.isGuardedAtItsUses()
                ? null
                : TunedCallSite.of(Sites.running(member));
    }
}
