package dev.hookweave.internal.call;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * {@link Tuning} turns this into the JDK's {@code ForceInline} in a copy whose chain is a constant. In another tuned copy
 * the quick compiler could drop none of the method's branches, and would make tens of kilobytes of each woven method.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface InlineIfFixed {}
