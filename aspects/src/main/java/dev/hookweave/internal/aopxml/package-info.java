/** The option {@code aspects}: runs the aspects that each class loader's {@code aop.xml} files list. */
@NullMarked
package dev.hookweave.internal.aopxml;

import org.jspecify.annotations.NullMarked;
