package contract.hierarchy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A generated class or interface, which may declare one method: {@code m(String)}, or {@code m(T)} if it is generic. */
final class Type {
    enum Access {
        PRIVATE,
        PACKAGE,
        PROTECTED,
        PUBLIC;

        String keyword() {
            return this == PACKAGE ? "" : name().toLowerCase(Locale.ROOT) + " ";
        }
    }

    /** Each is a subtype of the one before, so that an override may need a bridge. */
    static final List<String> RESULTS = List.of("Object", "CharSequence", "String");

    final String packageName;
    final String simpleName;
    final String name;
    final boolean isInterface;

    /** The superclass, or null. */
    Type parent;

    /** The interface that it names, or null. */
    Type face;

    boolean isPublic = true;

    /** Null if it does not declare the method. */
    Access access;

    boolean hasBody;
    boolean isMarked;
    int result;

    /** What the body calls, such as {@code super.m(text);}, or nothing. */
    String superCall = "";

    Type(String packageName, String simpleName, boolean isInterface) {
        this.packageName = packageName;
        this.simpleName = simpleName;
        this.name = packageName + "." + simpleName;
        this.isInterface = isInterface;
    }

    boolean isGeneric() {
        return isInterface && face == null;
    }

    boolean isAbstract() {
        return isInterface || (access != null && !hasBody);
    }

    boolean isExcluded() {
        return packageName.startsWith("fixtures.excluded.");
    }

    /** This type, its superclasses from the nearest, and then their interfaces. */
    List<Type> lineage() {
        List<Type> types = new ArrayList<>(List.of(this));
        Stream.of(parent, face).filter(Objects::nonNull).forEach(type -> types.addAll(type.lineage()));
        types.sort(Comparator.comparing(type -> type.isInterface));
        return types;
    }

    /** Whether this type's method is the other's or overrides it, for a receiver that is an instance of both. */
    boolean standsFor(Type other) {
        if (other.isInterface) {
            return access == Access.PUBLIC;
        }
        return this == other
                || (parent != null
                        && parent.lineage().stream()
                                .anyMatch(above ->
                                        above.access != null && above.isVisibleFrom(this) && above.standsFor(other)));
    }

    boolean isVisibleFrom(Type subclass) {
        return access == Access.PACKAGE ? packageName.equals(subclass.packageName) : access != Access.PRIVATE;
    }

    /** Its static method {@code via} calls {@code m} as code of this type would. */
    String source() {
        StringBuilder text = new StringBuilder("package " + packageName + "; " + (isPublic ? "public " : ""));
        text.append(isInterface ? "interface " : isAbstract() ? "abstract class " : "class ")
                .append(simpleName)
                .append(isGeneric() ? "<T>" : "")
                .append(parent == null ? "" : " extends " + parent.name)
                .append(face == null ? "" : (isInterface ? " extends " : " implements ") + face.asSupertype())
                .append(" { ");
        if (access != null) {
            text.append(isMarked ? "@" + Marked.class.getName() + " " : "")
                    .append(access.keyword())
                    .append(!hasBody ? "abstract " : isInterface ? "default " : "")
                    .append(RESULTS.get(result))
                    .append(isGeneric() ? " m(T text)" : " m(String text)")
                    .append(
                            hasBody
                                    ? " { %s.body(\"%s\"); %s return \"done\"; }"
                                            .formatted(Trace.class.getName(), name, superCall)
                                    : ";")
                    .append(" static Object via(%s self) { return self.m(\"\"); }".formatted(asSupertype()));
        }
        return text + " }";
    }

    private String asSupertype() {
        return name + (isGeneric() ? "<String>" : "");
    }

    @Override
    public String toString() {
        return name;
    }
}
