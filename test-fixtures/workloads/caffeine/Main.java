import com.github.benmanes.caffeine.cache.*;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.Supplier;

/** Four threads, a fixed number of operations each, on caches of every eviction and reference kind. */
public class Main {
  static String load(Integer key) { return key % 17 == 0 ? null : "v" + key; }

  public static void main(String[] args) throws Exception {
    List<Supplier<Caffeine<Object, Object>>> kinds = List.of(
        Caffeine::newBuilder,
        () -> Caffeine.newBuilder().maximumSize(100).recordStats().removalListener((key, value, cause) -> {}),
        () -> Caffeine.newBuilder().maximumWeight(300).weigher((key, value) -> 2).expireAfterAccess(Duration.ofMillis(2)),
        () -> Caffeine.newBuilder().expireAfter(Expiry.creating((key, value) -> Duration.ofMillis(3))).scheduler(Scheduler.systemScheduler()),
        () -> Caffeine.newBuilder().weakKeys().expireAfterWrite(Duration.ofMillis(9)).refreshAfterWrite(Duration.ofMillis(1)));
    ExecutorService threads = Executors.newFixedThreadPool(4);
    long operations = 0;
    for (var kind : kinds) {
      List<LoadingCache<Integer, String>> caches = List.of(
          kind.get().build(Main::load), kind.get().weakValues().build(Main::load), kind.get().buildAsync(Main::load).synchronous());
      for (var cache : caches) {
        List<Callable<Integer>> work = new ArrayList<>();
        for (int seed = 0; seed < 4; seed++) {
          Random random = new Random(seed);
          work.add(() -> exercise(cache, random));
        }
        for (Future<Integer> done : threads.invokeAll(work)) operations += done.get();
        System.gc();
        cache.cleanUp();
        cache.policy().eviction().ifPresent(eviction -> eviction.coldest(5));
        cache.invalidateAll();
      }
    }
    threads.shutdown();
    System.out.println("operations " + operations);
  }

  static int exercise(LoadingCache<Integer, String> cache, Random random) {
    int count = 0;
    for (; count < 5_000; count++) {
      Integer key = random.nextInt(500);
      switch (random.nextInt(12)) {
        case 0 -> cache.put(key, new String("p"));
        case 1 -> cache.invalidate(key);
        case 2 -> cache.asMap().compute(key, (k, value) -> value == null ? "c" : null);
        case 3 -> cache.asMap().merge(key, "m", (a, b) -> null);
        case 4 -> cache.getAll(List.of(key, key + 1));
        case 5 -> cache.refresh(key);
        case 6 -> cache.getIfPresent(key);
        case 7 -> cache.asMap().putIfAbsent(key, "a");
        case 8 -> cache.asMap().entrySet().stream().limit(3).count();
        default -> cache.get(key);
      }
    }
    return count;
  }
}
