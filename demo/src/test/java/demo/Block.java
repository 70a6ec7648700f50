package demo;

import java.util.ArrayList;
import java.util.List;

/** A fenced block of a Markdown page, and the page and line where it starts. */
record Block(String place, String language, List<String> lines) {
    static List<Block> in(Source page) {
        List<Block> blocks = new ArrayList<>();
        List<String> lines = page.lines();
        int opening = -1;
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).strip().startsWith("```")) continue;
            if (opening < 0) {
                opening = i;
            } else {
                String language = lines.get(opening).strip().substring("```".length());
                blocks.add(new Block(page.fileName() + ":" + (opening + 1), language, lines.subList(opening + 1, i)));
                opening = -1;
            }
        }
        if (opening >= 0) throw new AssertionError(page.fileName() + ":" + (opening + 1) + " is never closed");
        return blocks;
    }
}
