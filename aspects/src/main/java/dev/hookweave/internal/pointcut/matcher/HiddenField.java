package dev.hookweave.internal.pointcut.matcher;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Reads what AspectJ has no accessor for. Its version is fixed, as it is bundled. */
final class HiddenField {
    private HiddenField() {}

    static <T> @Nullable Object of(T holder, Class<T> declarer, String name) {
        try {
            Field field = declarer.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(holder);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the bundled AspectJ lacks " + declarer.getSimpleName() + "." + name, e);
        }
    }
}
