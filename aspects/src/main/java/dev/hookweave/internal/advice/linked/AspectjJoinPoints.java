package dev.hookweave.internal.advice.linked;

import dev.hookweave.Call;
import dev.hookweave.internal.advice.BoundAdvice;
import dev.hookweave.internal.advice.Change;
import dev.hookweave.internal.advice.JoinPoints;
import dev.hookweave.internal.pointcut.model.JoinPointShadow;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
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
    public Object staticPart(
            JoinPointShadow shadow,
            Member member,
            Class<?> declaringType,
            String[] names,
            String sourceFile,
            int line) {
        Factory factory = new Factory(sourceFile, shadow.holder());
        return factory.makeESJP(shadow.kind().label, signature(factory, member, declaringType, names), line);
    }

    private static Signature signature(Factory factory, Member member, Class<?> owner, String[] names) {
        int modifiers = member.getModifiers();
        if (member instanceof Method method) {
            return factory.makeMethodSig(
                    modifiers,
                    method.getName(),
                    owner,
                    method.getParameterTypes(),
                    names,
                    method.getExceptionTypes(),
                    method.getReturnType());
        } else if (member instanceof Executable constructor) {
            return factory.makeConstructorSig(
                    modifiers, owner, constructor.getParameterTypes(), names, constructor.getExceptionTypes());
        }
        return member instanceof Field field
                ? factory.makeFieldSig(modifiers, field.getName(), owner, field.getType())
                : factory.makeInitializerSig(modifiers, owner);
    }
}
