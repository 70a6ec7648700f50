package dev.hookweave.internal.platform;

import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A question about the current thread's callers, for the rare case that its marks cannot answer. It is slow. */
public abstract class StackSearch implements Function<Stream<StackFrame>, Boolean> {
    /** Enough for the JDK to initialise the classes of a first walk, which stay broken if that overflows the stack. */
    private static final int FRAMES_FOR_A_WALK = 1_000;

    /** Gets the frames from the innermost outwards, the hidden ones too. */
    protected abstract boolean search(Iterator<StackFrame> frames);

    public final boolean run() {
        Headroom.onStack(FRAMES_FOR_A_WALK);
        try (OwnWork work = OwnWork.begin()) {
            return StackWalker.getInstance(Set.of(Option.RETAIN_CLASS_REFERENCE, Option.SHOW_HIDDEN_FRAMES))
                    .walk(this);
        }
    }

    @Override
    public final Boolean apply(Stream<StackFrame> frames) {
        return search(frames.iterator());
    }
}
