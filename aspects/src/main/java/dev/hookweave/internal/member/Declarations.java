package dev.hookweave.internal.member;

import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.spi.Descriptors;
import dev.hookweave.internal.spi.Names;
import dev.hookweave.internal.spi.Outcome;
import dev.hookweave.internal.spi.WeaveInfo;
import dev.hookweave.internal.spi.Weaving;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What one class declares. The class holds it. */
public final class Declarations {
    private static final ClassValue<Declarations> ALL = new ClassValue<>() {
        @Override
        protected Declarations computeValue(Class<?> type) {
            return new Declarations(type);
        }
    };

    public final Class<?> type;
    public final List<Declared> members = new ArrayList<>();
    public final WeaveInfo weaveInfo;

    final Bridges bridges = new Bridges(this);

    private final Outcome outcome;
    private final Map<String, Declared> byKey = new HashMap<>();

    /** Field accesses and creations, which are made on first need: listing the fields loads their types. */
    private final Map<String, Declared> derived = new ConcurrentHashMap<>(0);

    private Declarations(Class<?> type) {
        this.type = type;
        this.outcome = Weaving.get().outcome(type);
        this.weaveInfo = Weaving.get().weaveInfo(type);
        try {
            reflect();
        } catch (LinkageError namesAnAbsentType) {
            members.clear();
            byKey.clear();
            for (MemberInfo member : ClassFiles.members(type)) {
                add(member, null);
            }
        }
        add(new MemberInfo(Kind.COPIES, 0, "<copies>", "()V"), null);
        add(new MemberInfo(Kind.INITIALIZER, Modifier.STATIC, "<clinit>", "()V"), new StaticInitializer(type));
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

    /** Whether one class is sure to stay loaded as long as another. */
    public static boolean outlives(Class<?> type, Class<?> other) {
        ClassLoader loader = type.getClassLoader();
        return loader == other.getClassLoader() || loader == null || loader == ClassLoader.getSystemClassLoader();
    }

    /** It changes if weaving the class fails. */
    public Outcome outcome() {
        Outcome failure = weaveInfo.failure;
        return failure != null ? failure : outcome;
    }

    /** The member with this {@linkplain Names key}. */
    public @Nullable Declared member(String key) {
        return byKey.get(key);
    }

    /** Its static initialiser, or null if it has none. This reads the class's file. */
    public @Nullable Declared initializer() {
        return ClassFiles.hasInitializer(type) ? member(Names.INITIALIZER) : null;
    }

    /** The reads or the writes of each of its fields. */
    public List<Declared> fields(Kind kind) {
        List<Declared> fields = new ArrayList<>();
        try {
            for (Field field : type.getDeclaredFields()) {
                String descriptor = field.getType().descriptorString();
                fields.add(derive(MemberInfo.ofField(kind, field.getModifiers(), field.getName(), descriptor), field));
            }
        } catch (LinkageError namesAnAbsentType) {
            for (MemberInfo field : ClassFiles.fields(type, kind)) {
                fields.add(derive(field, null));
            }
        }
        return fields;
    }

    public @Nullable Declared field(String name, Kind kind) {
        for (Declared field : fields(kind)) {
            if (field.name.equals(name)) {
                return field;
            }
        }
        return null;
    }

    /** Each {@code new} with one of its constructors. */
    public Declared creation(Declared constructor) {
        // A constructor that the compiler generated is how some source code reaches the real one.
        int access = (constructor.access & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE)) | Modifier.STATIC;
        String descriptor = constructor.parameters() + type.descriptorString();
        return derive(new MemberInfo(Kind.CREATION, access, "<new>", descriptor), constructor.reflected());
    }

    private Declared derive(MemberInfo info, @Nullable Member reflected) {
        Declared fresh = new Declared(this, info, reflected);
        Declared known = derived.putIfAbsent(fresh.key, fresh);
        return known != null ? known : fresh;
    }

    boolean isJdk() {
        return outcome.status() == Outcome.Status.JDK;
    }

    boolean isProxy() {
        return outcome.status() == Outcome.Status.PROXY;
    }

    /** The members are sorted by key, as the order of reflection changes from run to run. */
    private void reflect() {
        Map<String, Executable> sorted = new TreeMap<>();
        for (Method method : type.getDeclaredMethods()) {
            sorted.put(method.getName() + Descriptors.of(method), method);
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            sorted.put("<init>" + Descriptors.of(constructor), constructor);
        }
        for (Map.Entry<String, Executable> entry : sorted.entrySet()) {
            Executable member = entry.getValue();
            String name = member instanceof Method ? member.getName() : "<init>";
            add(MemberInfo.ofMethod(member.getModifiers(), name, entry.getKey().substring(name.length())), member);
        }
    }

    /** Lists would otherwise show one such method for each that is advised. */
    private static boolean isAspectjsOwn(Declared member) {
        return member.isCompilerGenerated()
                && (member.name.startsWith("ajc$") || member.name.contains(Names.AROUND_BODY));
    }

    private void add(MemberInfo info, @Nullable Member reflected) {
        boolean forwards = weaveInfo.forwarders.contains(info.name() + info.descriptor());
        Declared member = forwards
                ? new Declared(
                        this, new MemberInfo(Kind.FORWARDER, info.access(), info.name(), info.descriptor()), null)
                : new Declared(this, info, reflected);
        boolean wanted = !info.name().equals(Names.CONSTRUCTOR_BODY)
                && (info.kind() == Kind.INITIALIZER || !info.name().equals("<clinit>"));
        if (wanted && !isAspectjsOwn(member)) {
            members.add(member);
            byKey.put(member.key, member);
        }
    }
}
