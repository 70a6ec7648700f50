package dev.hookweave.internal.registry.sites;

import dev.hookweave.internal.hook.Chain;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.registry.store.RegistryLock;
import dev.hookweave.internal.registry.store.StandingHook;
import dev.hookweave.internal.select.MemberSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hooks of a site at which every call runs either the same class-wide chain or none. The call path can then make
 * that chain a constant, until the site's hooks change.
 *
 * @param usual a class of receivers for which the chain runs, or null if it runs for all
 * @param others knows for which other classes it runs
 */
@SuppressWarnings("ReferenceEquality") // Chains are compared by identity.
public record FixedChain(Chain chain, @Nullable Class<?> usual, Receivers others) {
    /** Null if the site is not of that kind. This may run a user's filter. */
    public static @Nullable FixedChain of(Site site, @Nullable Object self) {
        Declared member = site.member;
        List<StandingHook> hooks;
        synchronized (RegistryLock.LOCK) {
            hooks = site.attached.classHooks();
        }
        Class<?> receiver = self == null ? member.owner : self.getClass();
        boolean forAll = true;
        boolean alike = true;
        for (StandingHook hook : hooks) {
            forAll &= member.isStatic() || hook.members.ignoresReceiver(member);
            alike &= hook.members.selectsSameAs(hooks.get(0).members);
            if (!Declarations.outlives(hook.members.type, member.owner)
                    || (hook.step.alters() && Seals.anyClassWide())) {
                return null;
            }
        }
        if (hooks.isEmpty() || site.hasObjectHooks || !(forAll || alike)) {
            return null;
        }
        Receivers others = new Receivers(hooks.get(0).members, member);
        Chain chain = Chain.of(member, forAll ? ChainCache.firing(hooks, member, receiver) : hooks);
        boolean usual = Declarations.outlives(receiver, member.owner) && others.include(receiver);
        return chain == Chain.EMPTY
                ? null
                : new FixedChain(chain, forAll ? null : usual ? receiver : Void.class, others);
    }

    /** Remembers for which classes of receivers a member set fires in one body. */
    public static final class Receivers extends ClassValue<Boolean> {
        private static final int MOST_NEAR = 16;

        private final MemberSet members;
        private final Declared body;

        /** Quicker than the class value. Threads race on it without harm, as each element stands for itself. */
        private final @Nullable Class<?>[] firing = new Class<?>[MOST_NEAR];

        private final @Nullable Class<?>[] silent = new Class<?>[MOST_NEAR];

        private Receivers(MemberSet members, Declared body) {
            this.members = members;
            this.body = body;
        }

        public boolean include(Class<?> receiver) {
            return isAmong(firing, receiver) || (!isAmong(silent, receiver) && get(receiver));
        }

        private static boolean isAmong(@Nullable Class<?>[] near, Class<?> receiver) {
            int at = 0;
            while (at < MOST_NEAR && near[at] != null && near[at] != receiver) {
                at++;
            }
            return at < MOST_NEAR && near[at] == receiver;
        }

        @Override
        protected Boolean computeValue(Class<?> receiver) {
            try (OwnWork work = OwnWork.begin()) {
                boolean fires = members.fires(body, receiver);
                @Nullable Class<?>[] near = fires ? firing : silent;
                for (int i = 0; i < MOST_NEAR && Declarations.outlives(receiver, body.owner); i++) {
                    if (near[i] == null) {
                        near[i] = receiver;
                        break;
                    }
                }
                return fires;
            }
        }
    }
}
