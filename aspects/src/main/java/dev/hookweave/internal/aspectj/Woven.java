package dev.hookweave.internal.aspectj;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What the aspect puts on each type that it is applied to. Nothing else tells that of a class that has not run yet: a
 * load-time weaver leaves the class file as it was, and other aspects add members of the same names.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Woven {}
