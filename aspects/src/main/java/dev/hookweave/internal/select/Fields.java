package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.spi.Names;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** Finds a field by name. */
public final class Fields {
    private Fields() {}

    /** The nearest field of that name. Throws {@link HookException} if there is none or its writes are not woven. */
    public static Declared find(Class<?> type, String name, boolean asProperty) {
        List<String> names = new ArrayList<>();
        for (Class<?> in : Declarations.supertypes(type)) {
            Declared woven = Declarations.of(in).member(Names.fieldKey(name));
            if (woven != null) {
                return woven;
            }
            for (Field field : declaredFields(in)) {
                if (field.getName().equals(name)) {
                    throw new HookException(Refusals.fieldNotWoven(field));
                }
                if (!field.isSynthetic()) {
                    names.add(field.getName());
                }
            }
        }
        throw new HookException(Refusals.noSuchField(type, name, asProperty, names));
    }

    static String setterName(String property) {
        return property.isEmpty() ? "set" : "set" + Character.toUpperCase(property.charAt(0)) + property.substring(1);
    }

    private static Field[] declaredFields(Class<?> type) {
        try {
            return type.getDeclaredFields();
        } catch (LinkageError namesAnAbsentType) {
            return new Field[0];
        }
    }
}
