package dev.hookweave.internal.select;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import java.util.ArrayList;
import java.util.List;

/** Finds a field by name. */
final class Fields {
    private Fields() {}

    /** The reads or writes of the nearest field of that name. Throws {@link HookException} if there is none. */
    static Declared find(Class<?> type, String name, Kind kind, boolean asProperty) {
        List<String> names = new ArrayList<>();
        for (Class<?> in : Declarations.supertypes(type)) {
            for (Declared field : Declarations.of(in).fields(kind)) {
                if (field.name.equals(name)) {
                    return field;
                } else if (!field.isCompilerGenerated()) {
                    names.add(field.name);
                }
            }
        }
        throw new HookException(Refusals.noSuchField(type, name, asProperty, names));
    }

    static String setterName(String property) {
        return property.isEmpty() ? "set" : "set" + Character.toUpperCase(property.charAt(0)) + property.substring(1);
    }
}
