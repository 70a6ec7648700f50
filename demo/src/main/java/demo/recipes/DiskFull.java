package demo.recipes;

import dev.hookweave.Hooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the writes to one file fail. */
final class DiskFull {
    public static void main(String[] args) throws IOException {
        Path notes = Files.createTempFile("notes", ".txt");
        Path report = Files.createTempFile("report", ".txt");

        Hooks.onAll(Files.class)
                .method("write")
                .when(call -> report.equals(call.arg(0)))
                .disable(() -> new IOException("No space left on device"));

        try {
            Files.write(notes, List.of("tea"));
            System.out.println("the notes are written");
            Files.write(report, List.of("tea"));
        } catch (IOException e) {
            System.out.println("the report is not: " + e.getMessage());
        } finally {
            Files.delete(notes);
            Files.delete(report);
        }
    }
}
