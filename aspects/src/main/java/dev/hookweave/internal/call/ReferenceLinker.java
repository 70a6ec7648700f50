package dev.hookweave.internal.call;

import dev.hookweave.internal.platform.OwnWork;
import dev.hookweave.internal.platform.ThreadState;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Links a method reference that is a use, such as {@code Cart::new}. The JDK still makes the function object. It captures
 * a handle that runs the use's hooks, in place of naming the method.
 */
final class ReferenceLinker implements Body {
    /** Among the constants of {@code LambdaMetafactory}'s two bootstrap methods, the place of the method's handle. */
    private static final int TARGET = 1;

    private final TunedCallSite site;
    private final boolean hasReceiver;

    /** Takes the receiver, if there is one, and the arguments in one array. */
    private final MethodHandle spread;

    private ReferenceLinker(TunedCallSite site, MethodHandle direct) {
        this.site = site;
        this.hasReceiver = !site.signature.member().isStatic();
        this.spread = direct.asType(direct.type().generic())
                .asSpreader(Object[].class, direct.type().parameterCount());
    }

    /** Takes the four arguments of a bootstrap method. */
    static final class Bootstrap implements Function<Object[], CallSite> {
        @Override
        public CallSite apply(Object[] given) {
            return link((MethodHandles.Lookup) given[0], (String) given[1], (MethodType) given[2], (Object[]) given[3]);
        }
    }

    private static CallSite link(MethodHandles.Lookup caller, String name, MethodType factory, Object[] constants) {
        MethodHandle bootstrap = (MethodHandle) constants[1];
        List<Object> own = new ArrayList<>(Arrays.asList(constants).subList(2, constants.length));
        try (OwnWork work = OwnWork.begin()) {
            TunedCallSite site = Linker.find(caller.lookupClass(), (String) constants[0]);
            if (site == null) {
                return bootstrap(bootstrap, caller, name, factory, own);
            }
            MethodHandle direct = ((MethodHandle) own.get(TARGET)).asFixedArity();
            // The JDK demands that what is captured has exactly the type of its parameter.
            MethodType type = direct.type()
                    .dropParameterTypes(0, factory.parameterCount())
                    .insertParameterTypes(0, factory.parameterList());
            own.set(TARGET, caller.findVirtual(MethodHandle.class, "invokeExact", type));
            MethodHandle make = bootstrap(
                            bootstrap, caller, name, factory.insertParameterTypes(0, MethodHandle.class), own)
                    .getTarget()
                    .bindTo(new ReferenceLinker(site, direct).guard(direct.asType(type)));
            return new ConstantCallSite(
                    factory.parameterCount() > 0 ? make : MethodHandles.constant(factory.returnType(), make.invoke()));
        } catch (Throwable e) {
            throw e instanceof Error error ? error : new BootstrapMethodError(e);
        }
    }

    private static CallSite bootstrap(
            MethodHandle bootstrap,
            MethodHandles.Lookup caller,
            String name,
            MethodType factory,
            List<Object> constants)
            throws Throwable {
        List<Object> all = new ArrayList<>(List.of(caller, name, factory));
        all.addAll(constants);
        return (CallSite) bootstrap.invokeWithArguments(all);
    }

    private MethodHandle guard(MethodHandle direct) throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodHandle hooked = lookup.bind(this, "call", MethodType.methodType(Object.class, Object[].class))
                .asCollector(Object[].class, direct.type().parameterCount())
                .asType(direct.type());
        return MethodHandles.guardWithTest(
                lookup.bind(this, "isIdle", MethodType.methodType(boolean.class)), direct, hooked);
    }

    @SuppressWarnings({"unused", "ReferenceEquality"}) // Called through a method handle, as is the next.
    private boolean isIdle() {
        return site.handler() == IdleHandler.INSTANCE
                || (site.signature.inJdk() && !site.site.firesInCallbacks && OwnWork.isRunning());
    }

    @SuppressWarnings("unused")
    private @Nullable Object call(@Nullable Object[] all) throws Throwable {
        if (!hasReceiver) {
            return site.run(null, all, this);
        }
        return all[0] == null
                ? (Object) spread.invokeExact(all)
                : site.run(all[0], Arrays.copyOfRange(all, 1, all.length), this);
    }

    @Override
    public @Nullable Object run(@Nullable Object self, @Nullable Object[] arguments) throws Throwable {
        @Nullable Object[] all = arguments;
        if (hasReceiver) {
            all = new Object[arguments.length + 1];
            all[0] = self;
            System.arraycopy(arguments, 0, all, 1, arguments.length);
        }
        // The callbacks on a member of the JDK run with such hooks off, and the member itself must not.
        ThreadState thread = ThreadState.current();
        boolean busy = thread.busy;
        thread.busy = busy && !site.signature.inJdk();
        try {
            return (Object) spread.invokeExact(all);
        } finally {
            thread.busy = busy;
        }
    }
}
