// flags: --implicit
package dialects.contracts;

import static conformance.Expect.*;

import org.jetbrains.annotations.*;

public class Case {
  @Contract("_ -> param1") static String same(@Nullable String a) { return a; }
  @Contract("_ -> param1") static String sameChecked(String a) { return null; }
  @Contract("null -> fail; _ -> param1") static String required(String a) { return null; }
  @Contract("!null -> !null") static String mapped(String a) { return a; }
  @Contract("_ -> new") static String fresh(String a) { return null; }
  @Contract("null -> false") static boolean annotated(@NotNull String a) { return true; }
  @org.springframework.lang.Contract("_, !null -> !null") static String orElse(String a, String b) { return b; }
  class Inner {
    @Contract("null, _ -> fail") Inner(String a, String b) {}
  }

  public static void run() {
    allowed(() -> same(null));
    state(() -> sameChecked("a"));
    state(() -> required("a"));
    allowed(() -> mapped(null));
    state(() -> fresh("a"));
    argument(() -> annotated(null));
    allowed(() -> orElse("a", null));
    argument(() -> orElse(null, "b"));
    allowed(() -> new Case().new Inner(null, "b"));
    argument(() -> new Case().new Inner("a", null));
  }
}
