package dev.hookweave.integration.concurrency;

/** Tries some work with no stack or no heap left, and again with a little more each time, until it gets through. */
enum Scarcity {
    STACK {
        @Override
        void endure(Runnable work) {
            try {
                endure(work);
            } catch (Throwable cutShort) {
                attempts++;
                work.run();
            }
        }
    },
    HEAP {
        @Override
        void endure(Runnable work) {
            fill();
            for (int freed = 1; ballast != null; freed += 1 + freed / 2) {
                try {
                    attempts++;
                    work.run();
                    ballast = null;
                    return;
                } catch (Throwable cutShort) {
                    for (int link = 0; link < freed && ballast != null; link++) {
                        ballast = (Object[]) ballast[0];
                    }
                }
            }
            work.run();
        }
    };

    static int attempts;

    private static Object[] ballast;

    /** Throws only what the work throws when it has all the room there is. */
    abstract void endure(Runnable work);

    private static void fill() {
        for (int size = 1 << 16; size > 0; ) {
            try {
                ballast = new Object[] {ballast, new byte[size]};
            } catch (OutOfMemoryError full) {
                size /= 16;
            }
        }
    }
}
