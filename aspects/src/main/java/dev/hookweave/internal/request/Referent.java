package dev.hookweave.internal.request;

import dev.hookweave.HookException;
import dev.hookweave.internal.member.Declarations;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.KotlinNames;
import dev.hookweave.internal.platform.PrivateAccess;
import dev.hookweave.internal.select.Refusals;
import java.io.Serializable;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The method that a method reference calls.
 *
 * @param foundIn the class in which the compiler found it
 * @param receiver the object, if the reference is bound to one
 * @param written the types that callbacks were compiled for, beginning with an unbound receiver's
 * @param returnsUnwrapped whether the reference wraps the method's result in a Kotlin value class
 */
record Referent(
        Class<?> foundIn,
        String name,
        MethodType declared,
        boolean isStatic,
        @Nullable Object receiver,
        MethodType written,
        boolean returnsUnwrapped) {
    private static final String KOTLIN_LAMBDA = ".*lambda([$-]\\d+)+(-.*)?";

    /** Throws {@link HookException} if it is a lambda, or does more than call one method. */
    static Referent of(Serializable reference) throws ReflectiveOperationException {
        Class<?> type = reference.getClass();
        if (type.isSynthetic() && KotlinNames.isKotlin(type)) {
            return ReferenceCode.ofClass(reference);
        }
        Method writeReplace = type.getDeclaredMethod("writeReplace");
        PrivateAccess.open(writeReplace);
        if (!(writeReplace.invoke(reference) instanceof SerializedLambda form)) {
            throw new HookException(Refusals.notAMethodReference());
        } else if (form.getImplMethodKind() == MethodHandleInfo.REF_newInvokeSpecial) {
            throw new HookException(Refusals.constructorReference(form.getImplClass()));
        }
        ClassLoader loader = type.getClassLoader();
        Class<?> owner = Class.forName(form.getImplClass().replace('/', '.'), false, loader);
        String name = form.getImplMethodName();
        MethodType written = MethodType.fromMethodDescriptorString(form.getInstantiatedMethodType(), loader);
        List<@Nullable Object> captured = new ArrayList<>();
        for (int i = 0; i < form.getCapturedArgCount(); i++) {
            captured.add(form.getCapturedArg(i));
        }
        Declared method =
                name.contains("$") ? Declarations.of(owner).member(name + form.getImplMethodSignature()) : null;
        if (method != null && (ReferenceCode.isAccessor(method) || isKotlinsAdapter(method))) {
            return ReferenceCode.ofMethod(method, captured, written);
        } else if (name.contains("lambda$")) {
            throw new HookException(Refusals.notAMethodReference());
        }
        return new Referent(
                owner,
                name,
                MethodType.fromMethodDescriptorString(form.getImplMethodSignature(), loader),
                form.getImplMethodKind() == MethodHandleInfo.REF_invokeStatic,
                captured.isEmpty() ? null : captured.get(0),
                written,
                false);
    }

    boolean takesReceiver() {
        return !isStatic && receiver == null;
    }

    /** For {@code cart::add} in {@code main}, Kotlin generates the method {@code main$add}. */
    private static boolean isKotlinsAdapter(Declared method) {
        return method.isStatic()
                && Modifier.isPrivate(method.access)
                && !method.name.matches(KOTLIN_LAMBDA)
                && KotlinNames.isKotlin(method.owner);
    }
}
