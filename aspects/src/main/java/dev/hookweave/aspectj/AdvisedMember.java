package dev.hookweave.aspectj;

import dev.hookweave.internal.backend.ajc.AspectjWeaving;
import dev.hookweave.internal.backend.ajc.WovenType;
import dev.hookweave.internal.call.TunedCallSite;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.registry.sites.Guards;
import dev.hookweave.internal.registry.sites.Site;
import dev.hookweave.internal.registry.sites.Sites;
import dev.hookweave.internal.spi.Interests;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Weaving;
import java.lang.StackWalker.StackFrame;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.aspectj.lang.JoinPoint.StaticPart;
import org.aspectj.lang.reflect.CodeSignature;
import org.aspectj.lang.reflect.MethodSignature;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/**
 * Connects one method or constructor that the aspect advises to its site in the registry.
 *
 * <p>A static part is null until the initialiser of its class has begun. A method can run before that, if the initialiser
 * of a superclass makes an instance.
 */
final class AdvisedMember {
    /** For advised code that stands for no hookable member, such as that of an inter-type declaration. */
    private static final AdvisedMember NONE = new AdvisedMember(null);

    private static final ClassValue<Map<String, AdvisedMember>> BY_KEY = new ClassValue<>() {
        @Override
        protected Map<String, AdvisedMember> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    final @Nullable TunedCallSite calls;
    private final @Nullable Site site;
    private volatile @Nullable Constructor<? extends AroundClosure> closures;

    private AdvisedMember(@Nullable Site site) {
        this.site = site;
        this.calls = site == null ? null : TunedCallSite.of(site);
    }

    /** Brings the standing hooks to a class, and to the methods that it inherits, before any of its code runs. */
    static void initialising(Class<?> type) {
        AspectjWeaving.initialising(type);
        if (!Interests.isEmpty() && AspectjWeaving.isStarted()) {
            for (Class<?> each : Declarations.supertypes(type)) {
                if ((each == type || Interests.anyOnTypes())
                        && Weaving.get().outcome(each).isOrdinary()) {
                    Guards.catchUp(each);
                }
            }
        }
    }

    /** The test that every woven method starts with. */
    static boolean isArmed(@Nullable StaticPart part) {
        if (part == null) {
            return AspectjWeaving.isStarted();
        } else if (!WovenType.anyGuarded()) {
            return false;
        }
        StaticParts.Entry entry = StaticParts.find(part);
        Site site = entry.type.isGuarded() ? of(entry, part).site : null;
        return site != null && (site.hasClassHooks || site.hasObjectHooks);
    }

    static AdvisedMember of(@Nullable StaticPart part) {
        return part != null ? of(StaticParts.find(part), part) : running();
    }

    boolean isStatic() {
        return site != null && site.member.isStatic();
    }

    /** What a call on this receiver locks, or null if the method is not synchronized. */
    @Nullable
    Object monitorFor(@Nullable Object self) {
        if (site == null || !Modifier.isSynchronized(site.member.access)) {
            return null;
        }
        return self != null ? self : site.member.owner;
    }

    /** A second closure of the same body. Changing the state of the first would reach other threads that proceed. */
    AroundClosure copy(AroundClosure closure, @Nullable Object[] state) throws ReflectiveOperationException {
        Constructor<? extends AroundClosure> known = closures;
        if (known == null || known.getDeclaringClass() != closure.getClass()) {
            known = closure.getClass().getConstructor(Object[].class);
            known.setAccessible(true);
            closures = known;
        }
        return known.newInstance((Object) state);
    }

    private static AdvisedMember of(StaticParts.Entry entry, StaticPart part) {
        WeakReference<AdvisedMember> reference = entry.member;
        AdvisedMember known = reference == null ? null : reference.get();
        if (known == null) {
            CodeSignature code = (CodeSignature) part.getSignature();
            Class<?> result = code instanceof MethodSignature method ? method.getReturnType() : void.class;
            String descriptor =
                    MethodType.methodType(result, code.getParameterTypes()).descriptorString();
            known = of(code.getDeclaringType(), code.getName() + descriptor);
            entry.member = new WeakReference<>(known);
        }
        return known;
    }

    private static AdvisedMember of(Class<?> type, String key) {
        Declared member = Declarations.of(type).member(key);
        if (member == null || !member.isHookable()) {
            return NONE;
        }
        AdvisedMember fresh = new AdvisedMember(Sites.running(member));
        return Objects.requireNonNullElse(BY_KEY.get(type).putIfAbsent(key, fresh), fresh);
    }

    /** The nearest woven member on the stack. Other aspects may have put frames of their own in between. */
    private static AdvisedMember running() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames ->
                        frames.filter(AdvisedMember::mayLackItsStaticPart).findFirst())
                .map(frame -> of(frame.getDeclaringClass(), frame.getMethodName() + frame.getDescriptor()))
                .orElse(NONE);
    }

    private static boolean mayLackItsStaticPart(StackFrame frame) {
        return !frame.getMethodName().contains(Names.AROUND_BODY)
                && Weaving.get().outcome(frame.getDeclaringClass()).isOrdinary()
                && !AspectjWeaving.hasRun(frame.getDeclaringClass());
    }
}
