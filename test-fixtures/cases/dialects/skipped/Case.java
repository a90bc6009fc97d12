// flags: --implicit --skip-annotated com.acme.Generated --checks parameters,fields
package dialects.skipped;

import static conformance.Expect.*;

import com.acme.*;

public class Case {
  static String name = "a";

  @Generated
  static class Whole {
    static void take(@org.jetbrains.annotations.NotNull String a) {}
    static class Nested {
      static void take(String a) {}
    }
  }
  @Generated static void one(String a) {
    Runnable write = () -> name = a;
    write.run();
  }
  static void other(String a) {}

  public static void run() {
    allowed(() -> Whole.take(null));
    allowed(() -> Whole.Nested.take(null));
    allowed(() -> one(null));
    argument(() -> other(null));
  }
}
