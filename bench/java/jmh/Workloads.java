package jmh;

import com.google.common.base.*;
import com.google.common.collect.*;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;

/** Which Guava and which Calls these meet is decided by the class path. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class Workloads {
  final List<String> words = Splitter.on(' ').splitToList("the quick brown fox jumps over the lazy dog and runs off to the old barn");
  final ImmutableMap<String, Integer> lengths = Maps.toMap(words, String::length);
  final ImmutableSortedSet<String> sorted = ImmutableSortedSet.copyOf(words);
  final ImmutableList<String> list = ImmutableList.copyOf(words);
  final Range<String> range = Range.closed("d", "r");
  final Calls calls = new Calls();

  /** Builds collections: many small calls, and allocation. */
  @Benchmark
  public int guavaBuild() {
    ImmutableListMultimap.Builder<Integer, String> byLength = ImmutableListMultimap.builder();
    Multiset<String> counts = HashMultiset.create();
    for (String word : Splitter.on(',').split(Joiner.on(',').join(words))) {
      byLength.put(word.length(), word);
      counts.add(word);
    }
    return byLength.build().size() + ImmutableSet.copyOf(counts.elementSet()).size();
  }

  /** Only reads, so that any allocation is a check's. */
  @Benchmark
  public int guavaRead() {
    int sum = 0;
    for (int i = 0; i < list.size(); i++) {
      String word = list.get(i);
      if (range.contains(word) && sorted.contains(word)) sum += lengths.get(word);
      sum += CharMatcher.whitespace().countIn(word) + Ordering.<String>natural().max(word, "m").length();
    }
    return sum;
  }

  /** Nothing but calls and checks: the worst case. */
  @Benchmark
  public int calls() {
    int sum = 0;
    for (int i = 1; i < words.size(); i++) sum += calls.longest(words.get(i - 1), words.get(i), "m").length();
    return sum;
  }

  /** For the time to start: loads and runs the Guava code once. */
  public static void main(String[] args) {
    Workloads once = new Workloads();
    System.out.println(once.guavaBuild() + once.guavaRead());
  }
}
