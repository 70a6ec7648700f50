package dev.hookweave.integration.aopxml.hosts;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

/** An aspect of the system class loader. */
@Aspect
public class HostAspect {
    @Before("execution(* *..Ledger.work(..))")
    public void before() {
        System.out.print(" outside");
    }
}
