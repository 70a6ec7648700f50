package dev.hookweave;

import java.lang.reflect.Member;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a hooked method or constructor, or one write of a hooked field.
 *
 * <p>A call never changes and is never reused, so it may be kept and read on any thread; a nested call has its own. A
 * wrong index or type throws a {@link HookException} that says where the hook was registered. Its {@code
 * toString} names the member and shows the arguments, whose own {@code toString} it calls.
 *
 * @param <T> the type of the receiver
 */
public interface Call<T> {
    /** The receiver. It is null for a static member. */
    T self();

    /** The method that is running, the constructor, the field, or a member named {@code <clinit>} for an initialiser. */
    Member member();

    /** The arguments, with primitives boxed. The list cannot be changed, and may hold nulls. */
    List<@Nullable Object> args();

    /** One argument, counted from zero. */
    @Nullable
    Object arg(int index);

    /** One argument as the given type, which may be primitive. It is null if the argument is. */
    <A> A arg(int index, Class<A> type);

    /** What the method returned, or null if it is void. Only {@code after} and {@code always} hooks may ask. */
    @Nullable
    Object result();

    /**
     * What the call threw, or null if it returned. Only {@code always} hooks and the conditions of {@code error} hooks
     * see a failure; for other hooks this is null.
     */
    default @Nullable Throwable failure() {
        return null;
    }

    /**
     * The time from the call's beginning to its end, or to the end of its stage under {@link Selection#onCompletion}.
     *
     * @throws HookException unless this is an {@code always} hook, or one that waits under {@code onCompletion()}
     */
    default Duration elapsed() {
        throw new HookException("This call was not timed. Ask for elapsed() in an always hook.");
    }
}
