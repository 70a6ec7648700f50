package dev.hookweave.integration.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * The work of one forked JVM.
 *
 * @param seed that of the first program
 * @param settings in how many settings each program runs, at most
 * @param restores how many classes are first woven and restored under calls in flight, which takes a second for each
 * @param rounds how many calls make a method hot
 */
record Slice(int seed, int programs, int settings, int restores, int rounds, List<Kind> kinds) {
    static Slice parse(String[] args) {
        int[] numbers = Stream.of(args).limit(5).mapToInt(Integer::parseInt).toArray();
        List<Kind> kinds = Stream.of(args).skip(5).map(Kind::valueOf).toList();
        return new Slice(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], kinds);
    }

    String[] asArguments() {
        return Stream.concat(Stream.of(seed, programs, settings, restores, rounds), kinds.stream())
                .map(String::valueOf)
                .toArray(String[]::new);
    }
}
