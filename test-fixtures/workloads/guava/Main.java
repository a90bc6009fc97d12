import static com.google.common.collect.testing.features.CollectionFeature.*;

import com.google.common.collect.*;
import com.google.common.collect.testing.*;
import com.google.common.collect.testing.features.*;
import com.google.common.collect.testing.google.*;
import java.util.*;
import java.util.function.*;
import junit.framework.*;

/** guava-testlib's suites over Guava's lists, sets, maps, multisets, bimaps, multimaps and queues. */
public class Main {
  static final CollectionSize ANY = CollectionSize.ANY;

  static Test list(String name, Function<String[], List<String>> make, Feature<?>... features) {
    return ListTestSuiteBuilder.using(new TestStringListGenerator() {
      @Override protected List<String> create(String[] elements) { return make.apply(elements); }
    }).named(name).withFeatures(ANY).withFeatures(features).createTestSuite();
  }

  static Test set(String name, Function<String[], Set<String>> make, Feature<?>... features) {
    return SetTestSuiteBuilder.using(new TestStringSetGenerator() {
      @Override protected Set<String> create(String[] elements) { return make.apply(elements); }
    }).named(name).withFeatures(ANY).withFeatures(features).createTestSuite();
  }

  static Test map(String name, Function<Map.Entry<String, String>[], Map<String, String>> make, Feature<?>... features) {
    return MapTestSuiteBuilder.using(new TestStringMapGenerator() {
      @Override protected Map<String, String> create(Map.Entry<String, String>[] entries) { return make.apply(entries); }
    }).named(name).withFeatures(ANY).withFeatures(features).createTestSuite();
  }

  static Test multiset(String name, Function<List<String>, Multiset<String>> make, Feature<?>... features) {
    return MultisetTestSuiteBuilder.using(new TestStringMultisetGenerator() {
      @Override protected Multiset<String> create(String[] elements) { return make.apply(Arrays.asList(elements)); }
    }).named(name).withFeatures(ANY).withFeatures(features).createTestSuite();
  }

  static <M> M filled(M target, Map.Entry<String, String>[] entries, BiConsumer<String, String> put) {
    for (Map.Entry<String, String> entry : entries) put.accept(entry.getKey(), entry.getValue());
    return target;
  }

  public static void main(String[] args) {
    Feature<?>[] mutableMap = {
      ANY, MapFeature.GENERAL_PURPOSE, MapFeature.ALLOWS_NULL_KEYS, MapFeature.ALLOWS_NULL_VALUES,
      MapFeature.ALLOWS_ANY_NULL_QUERIES, SUPPORTS_ITERATOR_REMOVE, SERIALIZABLE
    };
    TestSuite all = new TestSuite();
    all.addTest(list("ImmutableList", ImmutableList::copyOf, SERIALIZABLE, ALLOWS_NULL_QUERIES));
    all.addTest(list("Lists.reverse", a -> Lists.reverse(Lists.newArrayList(Lists.reverse(Arrays.asList(a)))), ListFeature.GENERAL_PURPOSE, ALLOWS_NULL_VALUES));
    all.addTest(set("ImmutableSet", ImmutableSet::copyOf, KNOWN_ORDER, SERIALIZABLE, ALLOWS_NULL_QUERIES));
    all.addTest(set("Sets.union", a -> Sets.union(Sets.newHashSet(a), Sets.newHashSet(a)), ALLOWS_NULL_VALUES));
    all.addTest(NavigableSetTestSuiteBuilder.using(new SetGenerators.ImmutableSortedSetCopyOfGenerator())
        .named("ImmutableSortedSet").withFeatures(ANY, KNOWN_ORDER, SERIALIZABLE, ALLOWS_NULL_QUERIES).createTestSuite());
    all.addTest(map("ImmutableMap", ImmutableMap::ofEntries, KNOWN_ORDER, SERIALIZABLE, MapFeature.REJECTS_DUPLICATES_AT_CREATION, MapFeature.ALLOWS_ANY_NULL_QUERIES));
    all.addTest(map("MapMaker", entries -> {
      Map<String, String> map = new MapMaker().weakValues().makeMap();
      return filled(map, entries, (key, value) -> map.put(key, value == null ? null : value.intern()));
    }, MapFeature.GENERAL_PURPOSE, SUPPORTS_ITERATOR_REMOVE));
    all.addTest(multiset("HashMultiset", HashMultiset::create, GENERAL_PURPOSE, ALLOWS_NULL_VALUES, SERIALIZABLE, MultisetFeature.ENTRIES_ARE_VIEWS));
    all.addTest(multiset("ImmutableMultiset", ImmutableMultiset::copyOf, SERIALIZABLE, ALLOWS_NULL_QUERIES));
    all.addTest(multiset("ConcurrentHashMultiset", ConcurrentHashMultiset::create, GENERAL_PURPOSE, SERIALIZABLE, ALLOWS_NULL_QUERIES));
    all.addTest(BiMapTestSuiteBuilder.using(new TestStringBiMapGenerator() {
      @Override protected BiMap<String, String> create(Map.Entry<String, String>[] entries) {
        BiMap<String, String> map = HashBiMap.create();
        return filled(map, entries, map::put);
      }
    }).named("HashBiMap").withFeatures(mutableMap).withFeatures(KNOWN_ORDER).createTestSuite());
    all.addTest(ListMultimapTestSuiteBuilder.using(new TestStringListMultimapGenerator() {
      @Override protected ListMultimap<String, String> create(Map.Entry<String, String>[] entries) {
        ListMultimap<String, String> map = ArrayListMultimap.create();
        return filled(map, entries, map::put);
      }
    }).named("ArrayListMultimap").withFeatures(mutableMap).createTestSuite());
    all.addTest(SetMultimapTestSuiteBuilder.using(new TestStringSetMultimapGenerator() {
      @Override protected SetMultimap<String, String> create(Map.Entry<String, String>[] entries) {
        SetMultimap<String, String> map = LinkedHashMultimap.create();
        return filled(map, entries, map::put);
      }
    }).named("LinkedHashMultimap").withFeatures(mutableMap).withFeatures(KNOWN_ORDER).createTestSuite());
    all.addTest(QueueTestSuiteBuilder.using(new TestStringQueueGenerator() {
      @Override protected Queue<String> create(String[] elements) { return MinMaxPriorityQueue.create(Arrays.asList(elements)); }
    }).named("MinMaxPriorityQueue").withFeatures(ANY, GENERAL_PURPOSE).createTestSuite());

    TestResult result = new TestResult();
    all.run(result);
    for (TestFailure failure : Iterables.concat(Collections.list(result.failures()), Collections.list(result.errors()))) {
      System.out.println("FAILED " + failure);
    }
    System.out.println("ran " + result.runCount());
  }
}
