package dev.hookweave.integration.aopxml.hosts;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

/** An aspect of the system class loader. */
@Aspect
public class Outside {
    @Before("execution(* *..Ledger.work(..))")
    public void before() {
        System.out.print(" outside");
    }
}
