package contract.hierarchy;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Generated methods carry it at random, so that a pointcut selects any subset of their bodies. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Marked {}
