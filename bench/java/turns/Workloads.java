package turns;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import com.google.common.io.BaseEncoding;
import com.google.common.net.UrlEscapers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Which Guava and which Calls these meet is decided by the class loader. */
public class Workloads {
  final List<String> words = Splitter.on(' ').splitToList("the quick brown fox jumps over the lazy dog and runs off to the old barn");
  final Calls calls = new Calls();
  LoadingCache<String, Integer> lengths;

  /** Gives a function that does a workload so many times. */
  public static IntUnaryOperator named(String name) {
    Workloads workloads = new Workloads();
    return times -> {
      int sum = 0;
      for (int i = 0; i < times; i++) {
        sum += switch (name) {
          case "collections" -> workloads.collections();
          case "text" -> workloads.text();
          case "cache" -> workloads.cache();
          case "calls" -> workloads.calls();
          default -> throw new IllegalArgumentException(name);
        };
      }
      return sum;
    };
  }

  /** Builds collections: many small calls, and allocation. */
  int collections() {
    ImmutableListMultimap.Builder<Integer, String> byLength = ImmutableListMultimap.builder();
    Multiset<String> counts = HashMultiset.create();
    for (String word : Splitter.on(',').split(Joiner.on(',').join(words))) {
      byLength.put(word.length(), word);
      counts.add(word);
    }
    return byLength.build().size() + ImmutableSet.copyOf(counts.elementSet()).size();
  }

  /** Escapes, hashes and encodes. */
  int text() {
    int sum = 0;
    for (String word : words) {
      String escaped = UrlEscapers.urlFormParameterEscaper().escape(word + " & co");
      byte[] hash = Hashing.murmur3_128().hashString(escaped, StandardCharsets.UTF_8).asBytes();
      sum += BaseEncoding.base64().encode(hash).hashCode();
    }
    return sum;
  }

  /** Uses a cache that is too small for its keys. */
  int cache() {
    if (lengths == null) lengths = CacheBuilder.newBuilder().maximumSize(8).build(CacheLoader.from(String::length));
    int sum = 0;
    for (String word : words) sum += lengths.getUnchecked(word);
    return sum;
  }

  /** Nothing but calls and checks: the worst case. */
  int calls() {
    int sum = 0;
    for (int i = 1; i < words.size(); i++) sum += calls.longest(words.get(i - 1), words.get(i), "m").length();
    return sum;
  }

  /** For the time to start: loads and runs the Guava code once. */
  public static void main(String[] args) {
    Workloads once = new Workloads();
    System.out.println(once.collections() + once.text() + once.cache());
  }
}
