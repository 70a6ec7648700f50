package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declared;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What hooks are put on: one object, a type, the classes of a name, or whatever a pointcut matches. It never calls the object's methods. */
public final class Subject {
    /** By the interface that marks each kind, the expression that gives the object behind it. */
    private static final Map<String, String> FORWARDING_PROXIES = Map.of(
            "org.springframework.aop.SpringProxy", "AopProxyUtils.getSingletonTarget(proxy)",
            "org.hibernate.proxy.HibernateProxy", "Hibernate.unproxy(proxy)",
            "org.jboss.weld.proxy.WeldClientProxy", "((WeldClientProxy) proxy).getMetadata().getContextualInstance()",
            "io.quarkus.arc.ClientProxy", "ClientProxy.unwrap(proxy)");

    public final Class<?> type;
    public final @Nullable Object object;
    public final @Nullable String pointcut;

    /** Set if it stands for every class of this name, each of which then becomes a subject of its own. */
    public final @Nullable ClassName name;

    /** For a pointcut, the class with which its hooks die, if there is one. */
    public final @Nullable Class<?> holder;

    private Subject(Class<?> type, @Nullable Object object, @Nullable String pointcut) {
        this(type, object, pointcut, null, null);
    }

    private Subject(
            Class<?> type,
            @Nullable Object object,
            @Nullable String pointcut,
            @Nullable ClassName name,
            @Nullable Class<?> holder) {
        this.holder = holder;
        this.name = name;
        this.type = type;
        this.object = object;
        this.pointcut = pointcut;
    }

    public static Subject object(Object object) {
        if (Objects.requireNonNull(object, "the object to hook is null") instanceof Class<?> type) {
            throw new HookException(Refusals.classAsObject(type));
        }
        return new Subject(object.getClass(), object, null);
    }

    public static Subject type(Class<?> type) {
        return new Subject(Objects.requireNonNull(type, "the class to hook is null"), null, null);
    }

    public static Subject named(ClassName name) {
        return new Subject(Object.class, null, null, name, null);
    }

    public static Subject pointcut(String pointcut) {
        return new Subject(Object.class, null, pointcut);
    }

    public static Subject pointcut(String pointcut, @Nullable Class<?> holder) {
        return new Subject(Object.class, null, pointcut, null, holder);
    }

    /** Whether the member is static, and so belongs neither to an object nor to one subclass. */
    boolean isOutOfReach(Declared member) {
        return member.isStatic() && pointcut == null && (object != null || member.owner != type);
    }

    /**
     * For a member that only the object behind a forwarding proxy ever uses, how to get that object; otherwise null. A
     * proxy that calls {@code super}, such as that of a Spring {@code @Configuration}, is itself that object.
     */
    @Nullable
    String wayBehindProxy(Declared member) {
        boolean forwarded = !member.isField() && !Modifier.isPrivate(member.access);
        if (forwarded || member.isStatic() || member.owner == type) {
            return null;
        }
        for (Class<?> marker : type.getInterfaces()) {
            String way = FORWARDING_PROXIES.get(marker.getName());
            if (way != null) {
                return way;
            }
        }
        return null;
    }

    /** Whether it is a method that nobody means, unless it is named and has no namesake. */
    boolean isIncidental(Declared method) {
        return isOutOfReach(method)
                || wayBehindProxy(method) != null
                || method.isCompilerGenerated()
                || (method.owner == Object.class && Modifier.isFinal(method.access));
    }

    public static String describe(Object object) {
        return object.getClass().getName() + "@" + Integer.toHexString(System.identityHashCode(object));
    }

    @Override
    public String toString() {
        if (object != null) {
            return describe(object);
        } else if (name != null) {
            return name.text();
        }
        return pointcut != null ? pointcut : type.getName();
    }
}
