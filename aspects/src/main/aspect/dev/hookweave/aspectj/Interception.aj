package dev.hookweave.aspectj;

import dev.hookweave.internal.aspectj.Woven;

/**
 * Makes the classes that AspectJ's weaver applies it to hookable without Hookweave's agent. Name it in {@code aop.xml},
 * or put Hookweave's jar on ajc's aspect path. Where the agent runs as well, this aspect does nothing.
 *
 * <p>It is in code style, and its around advice never names {@code thisJoinPoint}, because AspectJ would then build a
 * join point for every call, also of a method without hooks.
 */
public aspect Interception {
    /**
     * Users' classes may be in other packages below Hookweave's. The weaver takes module-info and package-info for
     * classes, and a pattern cannot hold their hyphen.
     */
    private pointcut outside(): !within(dev.hookweave.* || dev.hookweave.aspectj.* || dev.hookweave.junit.*
            || dev.hookweave.ref.* || dev.hookweave.internal..* || module*info || *..package*info);

    private pointcut methods(): execution(!synthetic * *(..)) && outside();

    private pointcut constructors(): execution(!synthetic new(..)) && outside();

    declare @type: !(dev.hookweave.* || dev.hookweave.aspectj.* || dev.hookweave.junit.*
            || dev.hookweave.ref.* || dev.hookweave.internal..* || module*info || *..package*info): @Woven;

    before(): staticinitialization(*) && outside() {
        AdvisedMember.initialising(thisJoinPointStaticPart.getSignature().getDeclaringType());
    }

    Object around(): methods() && if(AdvisedMember.isArmed(thisJoinPointStaticPart)) {
        // A proceed in an inner class keeps every weaver from inlining the advice, which would leave it no closure.
        return new AdvisedCall(ajc$aroundClosure) {
            Object proceedUnchanged() {
                return proceed();
            }
        }.dispatch(thisJoinPointStaticPart);
    }

    // Around advice would move a constructor's body into a method, where the JVM lets nothing set a final field.

    before(): constructors() && if(AdvisedMember.isArmed(thisJoinPointStaticPart)) {
        Construction.begin(thisJoinPointStaticPart, thisJoinPoint.getThis(), thisJoinPoint.getArgs());
    }

    after(Object self) returning: constructors() && this(self) && if(Construction.anyRunning()) {
        Construction.end(self, null);
    }

    after(Object self) throwing(Throwable failure): constructors() && this(self) && if(Construction.anyRunning()) {
        Construction.end(self, failure);
    }
}
