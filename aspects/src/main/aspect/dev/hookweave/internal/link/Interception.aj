package dev.hookweave.internal.link;

/**
 * The one aspect. It never names thisJoinPoint, so AspectJ adds no join-point objects, fields or
 * static initialiser to woven code, and it is compiled with -XnoInline, so the advice gets a closure.
 */
public aspect Interception {
    /** Stands for "this method has hooks". The link pass gives each method its own guard in place of this test. */
    static boolean armed;

    Object around(): execution(* *(..)) && !within(Interception) && if(armed) {
        try {
            return (Object) HookedCall.DISPATCH.invokeExact((HookedCall) ajc$aroundClosure);
        } catch (Throwable e) {
            throw HookedCall.rethrow(e);
        }
    }
}
