package dev.hookweave.internal.call;

import dev.hookweave.internal.member.Declared;
import dev.hookweave.internal.platform.StackSearch;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The number that {@code proceed} leaves on its thread, so that the guard of the method runs the body alone. The upper
 * half names the site, and the lower half a period in which the site had hooks without a break.
 *
 * <p>A guard takes a token of its own period at once. One of an earlier period may instead have passed the guard while
 * that was idle, so that the call now arriving is a new one, made by the body. Only the stack tells the two apart.
 */
final class Token extends StackSearch {
    static final long NONE = 0;

    private static final AtomicInteger SITES = new AtomicInteger();

    private final Declared member;

    private Token(Declared member) {
        this.member = member;
    }

    static long ofNewSite() {
        return (long) SITES.incrementAndGet() << Integer.SIZE | 1;
    }

    /** The lower half stays odd, so that no token is {@link #NONE}. */
    static long ofNextPeriod(long token) {
        return (token & -1L << Integer.SIZE) | Integer.toUnsignedLong((int) token + 2);
    }

    static boolean areOfOneSite(long one, long other) {
        return (one ^ other) >>> Integer.SIZE == 0;
    }

    /** Whether the innermost call of the member on this thread is the one that the innermost proceed has made. */
    static boolean isCalledByProceed(Declared member) {
        return new Token(member).run();
    }

    @Override
    protected boolean search(Iterator<StackFrame> frames) {
        int calls = 0;
        while (frames.hasNext() && calls < 2) {
            StackFrame frame = frames.next();
            Class<?> type = frame.getDeclaringClass();
            if (type.getSuperclass() == CallView.class && frame.getMethodName().equals("proceed")) {
                return true;
            } else if (type == member.owner && member.key.equals(frame.getMethodName() + frame.getDescriptor())) {
                calls++;
            }
        }
        return false;
    }
}
