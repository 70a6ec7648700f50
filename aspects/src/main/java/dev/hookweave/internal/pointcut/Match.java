package dev.hookweave.internal.pointcut;

import dev.hookweave.internal.pointcut.model.Source;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** How a pointcut matches one method or constructor. */
public interface Match {
    /** Whether every call matches. */
    boolean isCertain();

    /** Whether one call matches. {@code inFlow} is given an index into {@link Pointcut#flows()}. */
    boolean test(@Nullable Object self, IntFunction<@Nullable Object> argument, IntPredicate inFlow);

    /** Where the value for each bound parameter of an advice comes from, by the parameter's index. */
    Map<Integer, Source> bound();
}
