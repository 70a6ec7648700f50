package dev.hookweave.integration.libraries;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_QUERIES;
import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.GENERAL_PURPOSE;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.MinMaxPriorityQueue;
import com.google.common.collect.TreeMultiset;
import com.google.common.collect.testing.ConcurrentMapTestSuiteBuilder;
import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.google.BiMapGenerators;
import com.google.common.collect.testing.google.BiMapInverseTester;
import com.google.common.collect.testing.google.BiMapTestSuiteBuilder;
import com.google.common.collect.testing.google.ListGenerators;
import com.google.common.collect.testing.google.ListMultimapTestSuiteBuilder;
import com.google.common.collect.testing.google.MapGenerators;
import com.google.common.collect.testing.google.MultisetTestSuiteBuilder;
import com.google.common.collect.testing.google.SetGenerators;
import com.google.common.collect.testing.google.SetMultimapTestSuiteBuilder;
import com.google.common.collect.testing.google.SortedMapGenerators;
import java.util.List;
import junit.framework.TestSuite;

/** The contract suites of guava-testlib, applied to Guava's collections. */
final class GuavaSuites {
    private static final Feature<?>[] IMMUTABLE = {KNOWN_ORDER, SERIALIZABLE, ALLOWS_NULL_QUERIES};
    private static final Feature<?>[] MUTABLE_MAP = {MapFeature.GENERAL_PURPOSE, SUPPORTS_ITERATOR_REMOVE};
    private static final Feature<?>[] NULLABLE_MAP = {
        MapFeature.GENERAL_PURPOSE,
        MapFeature.ALLOWS_NULL_KEYS,
        MapFeature.ALLOWS_NULL_VALUES,
        MapFeature.ALLOWS_ANY_NULL_QUERIES,
        MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
        SUPPORTS_ITERATOR_REMOVE,
        SERIALIZABLE
    };
    private static final Feature<?>[] IMMUTABLE_MAP = {
        KNOWN_ORDER, SERIALIZABLE, MapFeature.REJECTS_DUPLICATES_AT_CREATION, MapFeature.ALLOWS_ANY_NULL_QUERIES
    };

    private GuavaSuites() {}

    static List<TestSuite> quick() {
        return List.of(
                suite(
                        "ImmutableList",
                        ListTestSuiteBuilder.using(new ListGenerators.ImmutableListOfGenerator()),
                        IMMUTABLE),
                suite(
                        "HashMultiset",
                        MultisetTestSuiteBuilder.using(Generators.multiset(HashMultiset::create)),
                        GENERAL_PURPOSE,
                        ALLOWS_NULL_VALUES,
                        SERIALIZABLE));
    }

    static List<TestSuite> rest() {
        return List.of(
                suite(
                        "ImmutableList.reverse",
                        ListTestSuiteBuilder.using(new ListGenerators.BuilderReversedListGenerator()),
                        IMMUTABLE),
                suite(
                        "ImmutableSet",
                        SetTestSuiteBuilder.using(new SetGenerators.ImmutableSetCopyOfGenerator()),
                        IMMUTABLE),
                suite(
                        "ImmutableSortedSet",
                        NavigableSetTestSuiteBuilder.using(new SetGenerators.ImmutableSortedSetCopyOfGenerator()),
                        IMMUTABLE),
                suite(
                        "ContiguousSet",
                        NavigableSetTestSuiteBuilder.using(new SetGenerators.ContiguousSetGenerator()),
                        KNOWN_ORDER,
                        ALLOWS_NULL_QUERIES,
                        CollectionFeature.NON_STANDARD_TOSTRING,
                        CollectionFeature.RESTRICTS_ELEMENTS),
                suite(
                        "ImmutableMap",
                        MapTestSuiteBuilder.using(new MapGenerators.ImmutableMapGenerator()),
                        IMMUTABLE_MAP),
                suite(
                        "ImmutableSortedMap",
                        NavigableMapTestSuiteBuilder.using(new SortedMapGenerators.ImmutableSortedMapGenerator()),
                        IMMUTABLE_MAP),
                suite(
                        "ImmutableBiMap",
                        // A one-entry ImmutableBiMap makes a new inverse each time, with or without the agent.
                        BiMapTestSuiteBuilder.using(new BiMapGenerators.ImmutableBiMapGenerator())
                                .suppressing(BiMapInverseTester.class.getDeclaredMethods()),
                        IMMUTABLE_MAP),
                suite("HashBiMap", BiMapTestSuiteBuilder.using(Generators.biMap(HashBiMap::create)), NULLABLE_MAP),
                suite(
                        "LinkedHashMultiset",
                        MultisetTestSuiteBuilder.using(Generators.multiset(LinkedHashMultiset::create)),
                        GENERAL_PURPOSE,
                        ALLOWS_NULL_VALUES,
                        SERIALIZABLE,
                        KNOWN_ORDER),
                suite(
                        "TreeMultiset",
                        MultisetTestSuiteBuilder.using(Generators.multiset(TreeMultiset::create)),
                        GENERAL_PURPOSE,
                        ALLOWS_NULL_QUERIES,
                        SERIALIZABLE),
                suite(
                        "ConcurrentHashMultiset",
                        MultisetTestSuiteBuilder.using(Generators.multiset(ConcurrentHashMultiset::create)),
                        GENERAL_PURPOSE,
                        ALLOWS_NULL_QUERIES,
                        SERIALIZABLE),
                suite(
                        "ArrayListMultimap",
                        ListMultimapTestSuiteBuilder.using(Generators.listMultimap(ArrayListMultimap::create)),
                        NULLABLE_MAP),
                suite(
                        "HashMultimap",
                        SetMultimapTestSuiteBuilder.using(Generators.setMultimap(HashMultimap::create)),
                        NULLABLE_MAP),
                suite(
                        "LinkedHashMultimap",
                        SetMultimapTestSuiteBuilder.using(Generators.setMultimap(LinkedHashMultimap::create)),
                        NULLABLE_MAP),
                suite(
                        "Cache.asMap",
                        ConcurrentMapTestSuiteBuilder.using(Generators.map(() -> CacheBuilder.newBuilder()
                                .<String, String>build()
                                .asMap())),
                        MUTABLE_MAP),
                suite(
                        "MinMaxPriorityQueue",
                        QueueTestSuiteBuilder.using(Generators.queue(MinMaxPriorityQueue::create)),
                        GENERAL_PURPOSE));
    }

    private static TestSuite suite(String name, FeatureSpecificTestSuiteBuilder<?, ?> builder, Feature<?>... features) {
        builder.named(name);
        builder.withFeatures(CollectionSize.ANY);
        builder.withFeatures(features);
        return builder.createTestSuite();
    }
}
