package contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what the library logs and what it prints to standard error, until closed. */
final class Output extends Handler implements AutoCloseable {
    private final Logger logger = Logger.getLogger("dev.hookweave");
    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final List<LogRecord> records = new CopyOnWriteArrayList<>();

    Output() {
        logger.addHandler(this);
        logger.setUseParentHandlers(false);
        System.setErr(new PrintStream(printed, true, UTF_8));
    }

    List<LogRecord> records() {
        return records;
    }

    List<String> warnings() {
        return printed.toString(UTF_8)
                .lines()
                .filter(line -> line.startsWith("[hookweave]"))
                .toList();
    }

    @Override
    public void publish(LogRecord record) {
        records.add(record);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        System.setErr(standardError);
        logger.setUseParentHandlers(true);
        logger.removeHandler(this);
    }
}
