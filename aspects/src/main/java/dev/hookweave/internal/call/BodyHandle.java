package dev.hookweave.internal.call;

import dev.hookweave.internal.hook.Faults;
import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.member.MemberInfo.Kind;
import dev.hookweave.internal.member.Overriding;
import dev.hookweave.internal.platform.Erasure;
import dev.hookweave.internal.platform.Headroom;
import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.PrivateAccess;
import dev.hookweave.internal.platform.ThreadState;
import dev.hookweave.internal.spi.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The way from {@code proceed} to a member's body. The handle is made on first need, as that has the JDK generate
 * classes, and observers never need it. Threads race on it without harm.
 */
final class BodyHandle {
    /** Each parameter may take two of a handle's 254 slots. */
    private static final int MOST_FOR_A_HANDLE = 120;

    /** Enough to initialise the classes that a first handle needs, which a full stack would break for good. */
    private static final int FRAMES_FOR_A_HANDLE = 1_000;

    private final TunedCallSite site;
    private final Signature signature;
    private final Declared member;
    private @Nullable BodyCall made;

    BodyHandle(TunedCallSite site) {
        this.site = site;
        this.signature = site.signature;
        this.member = signature.member();
    }

    BodyCall get() {
        BodyCall known = made;
        return known != null ? known : make();
    }

    private BodyCall make() {
        Headroom.onStack(FRAMES_FOR_A_HANDLE);
        try (OwnWork work = OwnWork.begin()) {
            BodyCall found = find(PrivateAccess.toCall(member.owner, member.name));
            made = found;
            return found;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the body of " + member + " cannot be reached", e);
        }
    }

    /** Proceeds into a body that another weaver has brought, or else into a method of the JDK. */
    @Nullable
    Object runFor(CallView call, @Nullable Body given) throws Throwable {
        if (given != null) {
            return given.run(call.receiver, call.boxedArguments());
        }
        ThreadState thread = ThreadState.current();
        boolean busy = thread.busy;
        long token = thread.token;
        thread.busy = true;
        thread.token = Token.NONE;
        try {
            @Nullable Object[] flat = Arrays.copyOf(call.boxedArguments(), Names.FLAT_ARGUMENTS);
            BodyCall body = get();
            thread.nextToken = signature.reentered() ? call.constants.token() : Token.NONE;
            return (Object) body.adapter()
                    .invokeExact(body.target(), call.receiver, flat[0], flat[1], flat[2], flat[3], call.more);
        } finally {
            thread.busy = busy;
            thread.token = token;
        }
    }

    private BodyCall find(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
        if (member.isConstructor() || signature.arity() > MOST_FOR_A_HANDLE) {
            MethodType type = BodyCall.GENERIC.insertParameterTypes(0, Body.class, int.class);
            MethodHandle gather = MethodHandles.lookup().findStatic(BodyHandle.class, "gather", type);
            return BodyCall.ofGeneric(
                    besideMockito(MethodHandles.insertArguments(gather, 0, arrayBody(lookup), signature.arity())));
        }
        MethodHandle found = besideMockito(Erasure.of(findTyped(lookup).asFixedArity()));
        if (signature.inJdk()) {
            MethodType type = MethodType.methodType(void.class);
            found = MethodHandles.foldArguments(found, MethodHandles.lookup().bind(this, "enterJdk", type));
        }
        return BodyCall.of(found, !member.isStatic());
    }

    private MethodHandle besideMockito(MethodHandle body) throws ReflectiveOperationException {
        if (!signature.reentered() || !MockitoReentry.concerns(member)) {
            return body;
        }
        member.declarations.weaveInfo.watchOtherAgents(site);
        return MockitoReentry.ahead(body, member);
    }

    private MethodHandle findTyped(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
        MethodType type = member.type();
        if (member.kind == Kind.FIELD_WRITE) {
            return member.isStatic()
                    ? lookup.findStaticSetter(member.owner, member.name, type.parameterType(0))
                    : lookup.findSetter(member.owner, member.name, type.parameterType(0));
        } else if (member.kind == Kind.FIELD_READ) {
            return member.isStatic()
                    ? lookup.findStaticGetter(member.owner, member.name, type.returnType())
                    : lookup.findGetter(member.owner, member.name, type.returnType());
        } else if (member.kind == Kind.CREATION) {
            return lookup.findConstructor(member.owner, type.changeReturnType(void.class));
        } else if (member.isStatic()) {
            return lookup.findStatic(member.owner, member.name, type);
        }
        // A guard at a call stands ahead of virtual dispatch, and a guard in a method behind it.
        return signature.reentered() || (member.place != null && member.place.isSpecial())
                ? lookup.findSpecial(member.owner, member.name, type, member.owner)
                : lookup.findVirtual(member.owner, member.name, type);
    }

    private Body arrayBody(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
        if (member.isConstructor()) {
            MethodType type = MethodType.methodType(void.class, Object[].class, String.class);
            MethodHandle rest = lookup.findSpecial(member.owner, Names.CONSTRUCTOR_BODY, type, member.owner)
                    .asType(type.insertParameterTypes(0, Object.class).changeReturnType(Object.class));
            String which = member.descriptor.intern();
            return new Body() {
                @Override
                public @Nullable Object run(@Nullable Object self, @Nullable Object[] arguments) throws Throwable {
                    return (Object) rest.invokeExact(self, arguments, which);
                }
            };
        }
        Method method = (Method) Faults.reflected(member);
        Method callable = member.owner.getDeclaredMethod(member.name, method.getParameterTypes());
        PrivateAccess.open(callable);
        return new Body() {
            @Override
            public @Nullable Object run(@Nullable Object self, @Nullable Object[] arguments) throws Throwable {
                if (self != null && Overriding.implementation(self.getClass(), member, member.owner) != member) {
                    throw Faults.tooWideForSuper(member);
                }
                try {
                    return callable.invoke(self, arguments);
                } catch (InvocationTargetException e) {
                    throw e.getTargetException();
                }
            }
        };
    }

    /**
     * The last step before the method itself. Linking the handle runs code of the JDK, which may be the very method, so
     * until now there must be no token for it to take, and hooks must be off.
     */
    @SuppressWarnings("unused") // Called through a method handle, as is the next.
    private void enterJdk() {
        ThreadState thread = ThreadState.current();
        thread.token = thread.nextToken;
        thread.busy = false;
    }

    @SuppressWarnings("unused")
    private static @Nullable Object gather(
            Body body, int arity, Object self, Object a0, Object a1, Object a2, Object a3, Object @Nullable [] more)
            throws Throwable {
        @Nullable Object[] all = Arrays.copyOf(new Object[] {a0, a1, a2, a3}, arity);
        if (more != null) {
            System.arraycopy(more, 0, all, Names.FLAT_ARGUMENTS, more.length);
        }
        return body.run(self, all);
    }
}
