package dev.hookweave.integration.libraries;

import java.util.List;

/** The lines that a census printed: a topic, a subject and a detail, between tabs. */
record Report(List<String> lines) {
    List<String> on(Object topic) {
        return lines.stream().filter(line -> line.startsWith(topic + "\t")).toList();
    }

    int count(Object topic) {
        return on(topic).size();
    }

    /** Adds up details that are numbers. */
    long sum(Object topic) {
        return on(topic).stream()
                .mapToLong(line -> Long.parseLong(line.split("\t", -1)[2]))
                .sum();
    }
}
