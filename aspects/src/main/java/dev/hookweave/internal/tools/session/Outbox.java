package dev.hookweave.internal.tools.session;

import dev.hookweave.internal.tools.trace.Escapes;
import dev.hookweave.internal.tools.trace.TraceOutput;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The messages that wait for the terminal. The program's threads add to it without a lock, and their lines are dropped
 * and counted when it is full. Only the session's thread sends.
 */
final class Outbox implements TraceOutput {
    private static final int CAPACITY_CHARS = 4 << 20;
    private static final int OVERHEAD_CHARS = 80;
    private static final int BATCH_BYTES = 64 << 10;
    private static final long NOTICE_INTERVAL_NANOS = 1_000_000_000;

    private final Queue<Message> waiting = new ConcurrentLinkedQueue<>();
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();
    private final AtomicLong size = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();

    private ByteBuffer batch = ByteBuffer.allocate(0);
    private long noticedAt = System.nanoTime();

    @Override
    public boolean hasRoom() {
        return size.get() < CAPACITY_CHARS;
    }

    @Override
    public void write(String line) {
        add(new Message(Message.Kind.OUT, line));
    }

    @Override
    public void dropped() {
        dropped.incrementAndGet();
    }

    /** Adds one line of Hookweave's own, whatever breaks the text holds. */
    void notice(String text) {
        add(Message.notice(Escapes.oneLine(text)));
    }

    @Override
    public void warn(String text) {
        if (warnings.add(text)) {
            notice(text);
        }
    }

    /** Adds the message even if there is no room. */
    void add(Message message) {
        waiting.add(message);
        size.addAndGet(message.text().length() + OVERHEAD_CHARS);
    }

    void end(int exitCode) {
        long count = dropped.getAndSet(0);
        if (count > 0) {
            add(droppedNotice(count));
        }
        add(new Message(Message.Kind.END, Integer.toString(exitCode)));
    }

    boolean isEmpty() {
        return !batch.hasRemaining() && waiting.isEmpty();
    }

    /** Sends what the channel takes without waiting, and returns whether that was anything. */
    boolean send(WritableByteChannel channel) throws IOException {
        if (!batch.hasRemaining() && !waiting.isEmpty()) {
            batch = nextBatch();
        }
        return batch.hasRemaining() && channel.write(batch) > 0;
    }

    private ByteBuffer nextBatch() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        if (dropped.get() > 0 && System.nanoTime() - noticedAt > NOTICE_INTERVAL_NANOS) {
            droppedNotice(dropped.getAndSet(0)).write(out);
            noticedAt = System.nanoTime();
        }
        while (bytes.size() < BATCH_BYTES && !waiting.isEmpty()) {
            Message message = waiting.remove();
            size.addAndGet(-message.text().length() - OVERHEAD_CHARS);
            message.write(out);
        }
        return ByteBuffer.wrap(bytes.toByteArray());
    }

    private static Message droppedNotice(long count) {
        return Message.notice("The terminal fell behind, or a call could not be read: dropped " + count
                + (count == 1 ? " line." : " lines."));
    }
}
