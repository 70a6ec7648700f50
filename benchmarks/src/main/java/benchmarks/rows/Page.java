package benchmarks.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/** Writes figures into the tables of a Markdown page. */
public final class Page {
    private Page() {}

    /**
     * Fills the rows whose first cell is a line's label. Of the columns whose heading ends with the running JDK's
     * number, the first takes the figure and a second the bytes.
     */
    public static void fill(Path page, List<Line> lines) throws IOException {
        List<String> text = Files.readAllLines(page);
        String[] headings = {};
        for (int i = 1; i < text.size(); i++) {
            if (text.get(i).startsWith("|---")) {
                headings = cells(text.get(i - 1));
            }
            for (Line line : lines) {
                if (text.get(i).startsWith("| " + line.label() + " |")) {
                    text.set(
                            i,
                            filled(cells(text.get(i)), headings, line.figures().iterator()));
                }
            }
        }
        Files.write(page, text);
    }

    private static String filled(String[] cells, String[] headings, Iterator<String> figures) {
        for (int column = 1; column < headings.length && figures.hasNext(); column++) {
            if (headings[column].endsWith(" " + Runtime.version().feature())) {
                cells[column] = figures.next();
            }
        }
        return "| " + String.join(" | ", cells) + " |";
    }

    private static String[] cells(String row) {
        return row.substring("| ".length(), row.length() - " |".length()).split(" \\| ", -1);
    }
}
