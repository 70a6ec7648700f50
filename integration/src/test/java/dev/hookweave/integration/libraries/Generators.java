package dev.hookweave.integration.libraries;

import com.google.common.collect.BiMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.google.TestStringBiMapGenerator;
import com.google.common.collect.testing.google.TestStringListMultimapGenerator;
import com.google.common.collect.testing.google.TestStringMultisetGenerator;
import com.google.common.collect.testing.google.TestStringSetMultimapGenerator;
import java.util.Collections;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Queue;
import java.util.function.Supplier;

/** Lets guava-testlib fill Guava's mutable collections; it brings its own generators for the immutable ones. */
final class Generators {
    private Generators() {}

    static TestStringMultisetGenerator multiset(Supplier<Multiset<String>> empty) {
        return new TestStringMultisetGenerator() {
            @Override
            protected Multiset<String> create(String[] elements) {
                Multiset<String> created = empty.get();
                Collections.addAll(created, elements);
                return created;
            }
        };
    }

    static TestStringQueueGenerator queue(Supplier<Queue<String>> empty) {
        return new TestStringQueueGenerator() {
            @Override
            protected Queue<String> create(String[] elements) {
                Queue<String> created = empty.get();
                Collections.addAll(created, elements);
                return created;
            }
        };
    }

    static TestStringMapGenerator map(Supplier<Map<String, String>> empty) {
        return new TestStringMapGenerator() {
            @Override
            protected Map<String, String> create(Entry<String, String>[] entries) {
                Map<String, String> created = empty.get();
                for (Entry<String, String> entry : entries) {
                    created.put(entry.getKey(), entry.getValue());
                }
                return created;
            }
        };
    }

    static TestStringBiMapGenerator biMap(Supplier<BiMap<String, String>> empty) {
        return new TestStringBiMapGenerator() {
            @Override
            protected BiMap<String, String> create(Entry<String, String>[] entries) {
                BiMap<String, String> created = empty.get();
                for (Entry<String, String> entry : entries) {
                    created.put(entry.getKey(), entry.getValue());
                }
                return created;
            }
        };
    }

    static TestStringListMultimapGenerator listMultimap(Supplier<ListMultimap<String, String>> empty) {
        return new TestStringListMultimapGenerator() {
            @Override
            protected ListMultimap<String, String> create(Entry<String, String>[] entries) {
                ListMultimap<String, String> created = empty.get();
                for (Entry<String, String> entry : entries) {
                    created.put(entry.getKey(), entry.getValue());
                }
                return created;
            }
        };
    }

    static TestStringSetMultimapGenerator setMultimap(Supplier<SetMultimap<String, String>> empty) {
        return new TestStringSetMultimapGenerator() {
            @Override
            protected SetMultimap<String, String> create(Entry<String, String>[] entries) {
                SetMultimap<String, String> created = empty.get();
                for (Entry<String, String> entry : entries) {
                    created.put(entry.getKey(), entry.getValue());
                }
                return created;
            }
        };
    }
}
