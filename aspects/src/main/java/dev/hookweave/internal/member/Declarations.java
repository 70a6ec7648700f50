package dev.hookweave.internal.member;

import dev.hookweave.internal.link.Outcome;
import dev.hookweave.internal.link.Weaving;
import dev.hookweave.internal.link.WovenMember;
import dev.hookweave.internal.link.WovenMember.Kind;
import dev.hookweave.internal.select.MemberSet;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What one class declares: from the record of its weaving if it is woven, else by reflection. The class holds it. */
public final class Declarations {
    private static final ClassValue<Declarations> ALL = new ClassValue<>() {
        @Override
        protected Declarations computeValue(Class<?> type) {
            return new Declarations(type);
        }
    };

    public final Class<?> type;
    public final Outcome outcome;

    /** For a woven class, in the order by which its code numbers them. */
    public final List<Declared> members = new ArrayList<>();

    /** What queries on instances of this class have selected, so that a million hooked objects share one answer. */
    public final Map<String, MemberSet> objectSelectors = new ConcurrentHashMap<>();

    private Declarations(Class<?> type) {
        this.type = type;
        this.outcome = Weaving.get().outcome(type);
        for (WovenMember member : outcome.isWoven() ? outcome.members() : reflect(type)) {
            members.add(new Declared(type, member));
        }
    }

    public static Declarations of(Class<?> type) {
        return ALL.get(type);
    }

    /** The type and all its supertypes, classes first. */
    public static Set<Class<?>> supertypes(Class<?> type) {
        List<Class<?>> found = new ArrayList<>();
        for (Class<?> in = type; in != null; in = in.getSuperclass()) {
            found.add(in);
        }
        if (type.isInterface()) {
            found.add(Object.class);
        }
        for (int i = 0; i < found.size(); i++) {
            for (Class<?> implemented : found.get(i).getInterfaces()) {
                if (!found.contains(implemented)) {
                    found.add(implemented);
                }
            }
        }
        return new LinkedHashSet<>(found);
    }

    public static MethodType typeOf(Executable member) {
        Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
        return MethodType.methodType(result, member.getParameterTypes());
    }

    @Nullable
    public Declared virtualMethod(String name, String descriptor) {
        for (Declared member : members) {
            if (member.name.equals(name) && member.descriptor.equals(descriptor) && member.isVirtual()) {
                return member;
            }
        }
        return null;
    }

    @Nullable
    public Declared field(String name) {
        for (Declared member : members) {
            if (member.kind == Kind.FIELD && member.name.equals(name)) {
                return member;
            }
        }
        return null;
    }

    private static List<WovenMember> reflect(Class<?> type) {
        List<WovenMember> members = new ArrayList<>();
        try {
            for (Method method : type.getDeclaredMethods()) {
                Kind kind = method.isBridge() && method.isSynthetic()
                        ? Kind.BRIDGE
                        : Modifier.isAbstract(method.getModifiers()) ? Kind.ABSTRACT : Kind.SKIPPED;
                members.add(unwoven(kind, method, method.getName()));
            }
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                members.add(unwoven(Kind.SKIPPED, constructor, "<init>"));
            }
            return members;
        } catch (LinkageError namesAnAbsentType) {
            return members;
        }
    }

    private static WovenMember unwoven(Kind kind, Executable member, String name) {
        return new WovenMember(kind, member.getModifiers(), name, typeOf(member).toMethodDescriptorString(), "");
    }
}
