package dev.hookweave.internal.member;

import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.spi.Use;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A use in a loaded class, with the member that the JVM resolves it to.
 *
 * @param holder the class whose code holds the use
 * @param target for a virtual call the method that the instruction names, which the receiver may override
 */
public record Place(Class<?> holder, Use use, Declared target) {
    /**
     * The use as a member that hooks can be put on, or null if the instruction is bound to fail. This loads the class that
     * it names, and does not initialise it.
     */
    public static @Nullable Declared resolve(Class<?> holder, Use use) {
        try {
            Class<?> named = Class.forName(use.owner().replace('/', '.'), false, holder.getClassLoader());
            for (Class<?> type : Declarations.supertypes(named)) {
                Declared target = find(Declarations.of(type), use);
                if (target != null) {
                    target.type();
                    return target.isStatic() == use.isStatic() ? new Declared(new Place(holder, use, target)) : null;
                }
            }
            return null;
        } catch (ClassNotFoundException | TypeNotPresentException | LinkageError theInstructionReportsIt) {
            return null;
        }
    }

    private static @Nullable Declared find(Declarations in, Use use) {
        if (use.kind().isOfField()) {
            Declared field = in.field(use.name(), use.kind() == Use.Kind.READ ? Kind.FIELD_READ : Kind.FIELD_WRITE);
            return field != null && field.fieldDescriptor().equals(use.descriptor()) ? field : null;
        }
        Declared method = in.member(use.name() + use.descriptor());
        return method != null && use.kind() == Use.Kind.CREATION ? in.creation(method) : method;
    }

    /** The method that holds the use. */
    public @Nullable Declared caller() {
        return Declarations.of(holder).member(use.caller());
    }

    public boolean isInJdk() {
        return Declarations.of(holder).isJdk();
    }

    /** Whether its guard cannot wrap only because it was woven before an interceptor asked for that. */
    public boolean isOutdated() {
        return !use.wrappable() && use.kind() != Use.Kind.CREATION;
    }

    public boolean isSpecial() {
        return use.kind() == Use.Kind.SPECIAL_CALL;
    }

    /** Why no interceptor can run here, or null if one can. */
    @Nullable
    String obstacleToWrapping() {
        if (target.kind == Kind.FIELD_WRITE && Modifier.isFinal(target.access)) {
            return "the field is final, so only its own class's initialising code may set it";
        }
        Class<?> result = target.type().returnType();
        while (result.isArray()) {
            result = result.componentType();
        }
        // To the JVM a protected member class is public. The guard's cast to any other would fail (JVMS 5.4.4).
        boolean visible = (result.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                || Overriding.inSamePackage(result, holder);
        if (!visible) {
            return "its result is of a class that " + holder.getName() + " may not name";
        }
        return use.wrappable() ? null : "its guard cannot leave the instruction out";
    }

    /** As in {@code com.acme.Shop.pay(Shop.java:12)}, or without the brackets if the class file has no lines. */
    @Override
    public String toString() {
        String file = Declarations.of(holder).weaveInfo.sourceFile;
        String line = use.line() == 0 ? "" : "(" + (file != null ? file + ":" : "line ") + use.line() + ")";
        return holder.getName() + "." + use.callerName() + line;
    }
}
