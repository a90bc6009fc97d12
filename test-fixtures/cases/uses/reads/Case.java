// flags: --checks reads
package uses.reads;

import static conformance.Expect.*;

import org.jspecify.annotations.*;

@NullMarked
public class Case {
  interface Constants { String MISSING = nothing(); }
  static class Parent { String inherited; }
  static class Child extends Parent implements Constants {
    Child(boolean look) { if (look) kept = inherited; }
  }
  static class Early {
    static String shared;
    static { kept = shared; }
    private String own;
    Runnable peek = () -> kept = own;
    Early() { kept = own; peek.run(); }
  }
  static class Box<T extends @Nullable Object> { T value; }

  static @Nullable Object kept;
  static @Nullable String nothing() { return null; }

  String injected;
  @Nullable String note;

  String describe() { return "is ".concat(injected); }

  public static void run() {
    throwing(IllegalStateException.class, "NotNull field uses/reads/Case.injected must not be null, in a read by uses/reads/Case.describe", () -> new Case().describe());
    throwing(IllegalStateException.class, "NotNull field uses/reads/Case$Parent.inherited must not be null, in a read by uses/reads/Case.run", () -> kept = new Child(false).inherited);
    state(() -> new Child(true));
    state(() -> kept = Child.MISSING);
    allowed(() -> new Early());
    state(() -> kept = Early.shared);
    state(() -> kept = new Early().own);
    allowed(() -> kept = new Case().note);
    allowed(() -> kept = new Box<@Nullable String>().value);
  }
}
