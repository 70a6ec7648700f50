package dev.hookweave.internal.advice.linked;

import dev.hookweave.Call;
import dev.hookweave.internal.advice.BoundAdvice;
import dev.hookweave.internal.advice.Change;
import dev.hookweave.internal.advice.JoinPoints;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.Signature;
import org.aspectj.runtime.reflect.Factory;

/** Signatures and static parts come from AspectJ's own factory, so they read and print as they do under its weaver. */
public final class AspectjJoinPoints implements JoinPoints {
    @Override
    public MethodHandle constructor() {
        try {
            MethodType type = MethodType.methodType(void.class, BoundAdvice.class, Call.class, Change.class);
            return MethodHandles.lookup().findConstructor(RunningJoinPoint.class, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot link a join point to AspectJ's runtime", e);
        }
    }

    @Override
    public Object staticPart(Executable member, String[] names, String sourceFile, int line) {
        Class<?> owner = member.getDeclaringClass();
        Factory factory = new Factory(sourceFile, owner);
        int modifiers = member.getModifiers();
        Class<?>[] types = member.getParameterTypes();
        Class<?>[] thrown = member.getExceptionTypes();
        if (member instanceof Method method) {
            Signature signature = factory.makeMethodSig(
                    modifiers, method.getName(), owner, types, names, thrown, method.getReturnType());
            return factory.makeESJP(JoinPoint.METHOD_EXECUTION, signature, line);
        }
        Signature signature = factory.makeConstructorSig(modifiers, owner, types, names, thrown);
        return factory.makeESJP(JoinPoint.CONSTRUCTOR_EXECUTION, signature, line);
    }
}
