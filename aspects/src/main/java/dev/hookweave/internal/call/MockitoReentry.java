package dev.hookweave.internal.call;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.PrivateAccess;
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

    /** Mockito's own live map of them. It is replaced by an empty one if they turn out to be built differently. */
    private volatile Map<?, ?> dispatchers;

    private MockitoReentry(Declared member, Map<?, ?> dispatchers) {
        this.member = member;
        this.dispatchers = dispatchers;
    }

    /**
     * Takes a handle whose first parameter is the receiver, if there is one. Until Mockito has started, it is returned as it is: Mockito
     * must then transform the class before it can mock it, and the caller asks again when that happens.
     */
    static MethodHandle ahead(MethodHandle body, Declared member) throws ReflectiveOperationException {
        Map<?, ?> dispatchers;
        try {
            dispatchers = (Map<?, ?>) read(Class.forName(DISPATCHER, false, null), "DISPATCHERS", null);
        } catch (ReflectiveOperationException | ClassCastException notStartedOrBuiltDifferently) {
            return body;
        }
        MethodHandle mark = MethodHandles.lookup()
                .bind(new MockitoReentry(member, dispatchers), "mark", MethodType.methodType(void.class, Object.class));
        return MethodHandles.foldArguments(body, member.isStatic() ? mark.bindTo(member.owner) : mark);
    }

    /** In any other method nothing would take the mark away again, and setting it runs Mockito's own methods. */
    static boolean concerns(Declared member) {
        return member.declarations.outcome().isOrdinary()
                && !member.owner.getName().startsWith("org.mockito.")
                && member.isMethod()
                && !Modifier.isPrivate(member.access)
                && !member.key.equals("finalize()V")
                && !member.key.equals("hashCode()I")
                && !member.key.equals("equals(Ljava/lang/Object;)Z");
    }

    @SuppressWarnings({"unchecked", "unused"}) // Called through a method handle.
    private void mark(Object subject) {
        try (OwnWork work = OwnWork.begin()) {
            for (Object dispatcher : dispatchers.values()) {
                Method isMocked = member.isStatic()
                        ? dispatcher.getClass().getMethod("isMockedStatic", Class.class)
                        : dispatcher.getClass().getMethod("isMocked", Object.class);
                if ((Boolean) isMocked.invoke(dispatcher, subject)) {
                    ((ThreadLocal<@Nullable Object>) read(dispatcher.getClass(), "selfCallInfo", dispatcher))
                            .set(subject);
                }
            }
        } catch (ReflectiveOperationException | ClassCastException builtDifferently) {
            dispatchers = Map.of();
        }
    }

    private static Object read(Class<?> type, String name, @Nullable Object holder)
            throws ReflectiveOperationException {
        Field field = type.getDeclaredField(name);
        PrivateAccess.open(field);
        return field.get(holder);
    }
}
