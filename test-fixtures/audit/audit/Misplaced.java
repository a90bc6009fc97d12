package audit;

import org.jetbrains.annotations.Contract;
import org.jetbrains.annotations.NotNull;
import org.jspecify.annotations.*;

class Misplaced {
  static class Parent {
    void take(@Nullable String a) {}
    void give(String a) {}
    String name() { return "a"; }
    @Nullable String note() { return null; } // nullable-return
  }
  static class Wrong extends Parent {
    @Override void take(String a) {} // misplaced-annotation
    @Override @Nullable String name() { return null; } // misplaced-annotation
    @Override public boolean equals(@NonNull Object other) { return false; } // misplaced-annotation
  }
  static class Right extends Parent {
    @Override void give(@Nullable String a) {}
    @Override String note() { return "a"; }
    @Override public boolean equals(Object other) { return false; }
  }

  void both(@Nullable @NonNull String a) {} // misplaced-annotation
  void array(@NotNull String @Nullable [] a, @NotNull int[] b) {}
  void primitive(@NotNull int a) {} // misplaced-annotation
  @javax.annotation.Nullable void nothing() {} // misplaced-annotation
  @Contract("null, null -> fail") void miscounted(@Nullable String a) {} // misplaced-annotation
  @Contract("null -> fail") void mistyped(int a) {} // misplaced-annotation
  @Contract("null -> fail") void valid(@Nullable String a) { a.length(); }

  @NullUnmarked
  static class LookAlikes {
    @jakarta.validation.constraints.NotNull String constraint;
    void own(@com.acme.NotNull String a) {} // misplaced-annotation
    void wrongImport(@jakarta.validation.constraints.NotNull String a) {} // misplaced-annotation
    void enforced(@NotNull String a, @lombok.NonNull String b) {}
  }
}
