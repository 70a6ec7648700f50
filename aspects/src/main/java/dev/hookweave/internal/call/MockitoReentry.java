package dev.hookweave.internal.call;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.spi.Weaving;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a Mockito spy from taking a {@code proceed} for a second call. Mockito's inline code stands ahead of the guard,
 * so it would record the call again and look for a stub again. It lets a call pass that is marked as its own call of
 * the real method, and this sets that mark. With a Mockito that is built differently, it does nothing.
 */
final class MockitoReentry {
    private static final String DISPATCHER = "org.mockito.internal.creation.bytebuddy.inject.MockMethodDispatcher";

    private final Declared member;

    private volatile @Nullable Map<?, ?> dispatchers;

    /** How often other agents had transformed the class when Mockito was last looked for. */
    private volatile int lookedAt = -1;

    private MockitoReentry(Declared member) {
        this.member = member;
    }

    /**
     * Takes a handle whose first parameter is the receiver. Until Mockito has started, it is returned as it is: Mockito
     * must then transform the class before it can mock it, and the caller asks again when that happens.
     */
    static MethodHandle ahead(MethodHandle body, Declared member) throws ReflectiveOperationException {
        if (!isRewrittenByMockito(member) || !hasStarted()) {
            return body;
        }
        MethodType type = MethodType.methodType(void.class, Object.class);
        return MethodHandles.foldArguments(body, MethodHandles.lookup().bind(new MockitoReentry(member), "mark", type));
    }

    /** In any other method nothing would take the mark away again, and setting it runs Mockito's own methods. */
    private static boolean isRewrittenByMockito(Declared member) {
        return member.declarations.outcome().isOrdinary()
                && !member.owner.getName().startsWith("org.mockito.")
                && member.isMethod()
                && !Modifier.isPrivate(member.access)
                && !member.key.equals("finalize()V")
                && !member.key.equals("hashCode()I")
                && !member.key.equals("equals(Ljava/lang/Object;)Z");
    }

    private static boolean hasStarted() {
        try {
            return Class.forName(DISPATCHER, false, null) != null;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    @SuppressWarnings({"unchecked", "unused"}) // Called through a method handle.
    private void mark(@Nullable Object self) {
        Object subject = member.isStatic() ? member.owner : self;
        try (OwnWork work = OwnWork.begin()) {
            for (Object dispatcher : dispatchers().values()) {
                Method isMocked = member.isStatic()
                        ? dispatcher.getClass().getMethod("isMockedStatic", Class.class)
                        : dispatcher.getClass().getMethod("isMocked", Object.class);
                if ((Boolean) isMocked.invoke(dispatcher, subject)) {
                    ((ThreadLocal<@Nullable Object>) read(dispatcher.getClass(), "selfCallInfo", dispatcher))
                            .set(subject);
                }
            }
        } catch (ReflectiveOperationException | ClassCastException notStartedOrBuiltDifferently) {
            dispatchers = null;
        }
    }

    /** Mockito transforms a class before it mocks it, so until then there is no need to look. */
    private Map<?, ?> dispatchers() throws ReflectiveOperationException {
        Map<?, ?> known = dispatchers;
        int transformations = member.declarations.findings.foreignTransformations.get();
        if (known == null && lookedAt != transformations) {
            try {
                known = (Map<?, ?>) read(Class.forName(DISPATCHER, false, null), "DISPATCHERS", null);
                dispatchers = known;
            } finally {
                lookedAt = transformations;
            }
        }
        return known == null ? Map.of() : known;
    }

    private static Object read(Class<?> type, String name, @Nullable Object holder)
            throws ReflectiveOperationException {
        Field field = type.getDeclaredField(name);
        Weaving.get().open(type);
        field.setAccessible(true);
        return field.get(holder);
    }
}
