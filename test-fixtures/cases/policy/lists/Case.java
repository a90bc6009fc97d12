// flags: --preset eris --nullable com.acme.Optional
package policy.lists;

import static conformance.Expect.*;

import org.jetbrains.annotations.*;
import org.jspecify.annotations.NullUnmarked;

public class Case {
  static void replaced(@NotNull String a) {}

  @se.eris.notnull.ImplicitNotNull
  static class Implicit {
    static void own(@com.acme.Optional String a) {}
    static void builtIn(@Nullable String a) {}
    static <T extends @org.jspecify.annotations.Nullable Object> void generic(T a) {}
    @NullUnmarked static void unmarked(String a) {}
    @Override public boolean equals(Object other) { return false; }
    static class Nested {
      static void take(String a) {}
    }
  }

  public static void run() {
    allowed(() -> replaced(null));
    allowed(() -> Implicit.own(null));
    throwing(IllegalArgumentException.class, "Implicit NotNull argument 0 of policy/lists/Case$Implicit.builtIn must not be null", () -> Implicit.builtIn(null));
    argument(() -> Implicit.generic(null));
    argument(() -> Implicit.unmarked(null));
    allowed(() -> new Implicit().equals(null));
    allowed(() -> Implicit.Nested.take(null));
  }
}
