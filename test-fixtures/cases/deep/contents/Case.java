// flags: --checks parameters,returns,elements
package deep.contents;

import static conformance.Expect.*;

import java.util.*;
import java.util.stream.*;
import org.jspecify.annotations.*;

@NullMarked
public class Case {
  static class Lazy extends AbstractList<String> {
    @Override public int size() { throw new AssertionError("it was read"); }
    @Override public String get(int index) { throw new AssertionError("it was read"); }
  }

  void nested(Map<String, List<String[]>> a) {}
  Map<String, String> pairs(@Nullable String key, @Nullable String value) { return Collections.singletonMap(key, value); }
  static void rows(@Nullable String[][] a) {}
  static void list(List<String> a) {}
  static void bounded(Collection<? extends CharSequence> a) {}
  static void openBound(Collection<? extends @Nullable CharSequence> a) {}
  static void unbounded(List<?> a, List<? super String> b) {}
  @SuppressWarnings("rawtypes") static void raw(List a) {}
  static void voids(List<Void> a) {}
  static void lazily(Iterable<String> a, Iterator<String> b, Stream<String> c) {}
  static void declared(@javax.annotation.Nullable String... a) {}
  @NullUnmarked static void explicit(List<@NonNull String> a, List<String> b) {}
  @NullUnmarked static void leading(@org.jetbrains.annotations.NotNull String[] a) {}

  static List<String> stale() {
    List<String> whole = new ArrayList<>(List.of("a", "b"));
    List<String> part = whole.subList(0, 1);
    whole.add("c");
    return part;
  }

  public static void run() {
    List<String> sparse = Arrays.asList("a", null);
    throwing(IllegalArgumentException.class, "Argument 0 (parameter 'a') of deep/contents/Case.nested must not contain null: value, index 0, index 1", () -> new Case().nested(Map.of("k", List.<String[]>of(new String[] {"a", null}))));
    throwing(IllegalStateException.class, "Result of deep/contents/Case.pairs must not contain null: key", () -> new Case().pairs(null, "v"));
    throwing(IllegalStateException.class, "Result of deep/contents/Case.pairs must not contain null: value", () -> new Case().pairs("k", null));
    equal("list", thrownBy(() -> list(sparse)).getStackTrace()[0].getMethodName());
    allowed(() -> rows(new String[1][1]));
    argument(() -> rows(new String[1][]));
    allowed(() -> list(new Lazy()));
    allowed(() -> list(stale()));
    argument(() -> bounded(sparse));
    allowed(() -> openBound(sparse));
    allowed(() -> unbounded(sparse, sparse));
    allowed(() -> raw(sparse));
    allowed(() -> voids(Collections.singletonList(null)));
    allowed(() -> lazily(sparse, sparse.iterator(), sparse.stream()));
    allowed(() -> declared("a", null));
    argument(() -> explicit(sparse, null));
    allowed(() -> explicit(null, sparse));
    allowed(() -> leading(new String[1]));
  }
}
