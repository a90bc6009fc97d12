// flags: --checks fields
package deep.cleanup;

import static conformance.Expect.*;

import org.jspecify.annotations.*;

@NullMarked
public class Case {
  static int cleanups;
  String name = "a";

  static class Resource implements AutoCloseable {
    @Override public void close() { cleanups++; }
  }
  static class Child extends Case {
    void rename(@Nullable String value) { name = value; }
  }
  static class Box<T extends @Nullable Object> {
    T value;
    Box(T value) { this.value = value; }
  }

  void catches(@Nullable String value) {
    try { name = value; } catch (RuntimeException e) { name = "swallowed"; }
  }
  void withFinally(@Nullable String value) {
    try { name = value; } finally { cleanups++; }
  }
  void withResource(@Nullable String value) {
    try (Resource resource = new Resource()) { name = value; }
  }
  void locked(@Nullable String value) {
    synchronized (this) { name = value; }
  }
  void inLambda(@Nullable String value) {
    Runnable write = () -> name = value;
    write.run();
  }
  void chosen(boolean blank) { name = blank ? null : "b"; }
  void captures(@Nullable String value) {
    new Object() { @Override public String toString() { return "" + value; } };
  }

  public static void run() {
    Case target = new Case();
    throwing(IllegalStateException.class, "NotNull field deep/cleanup/Case.name must not be null", () -> new Child().rename(null));
    state(() -> target.catches(null));
    state(() -> target.withFinally(null));
    state(() -> target.withResource(null));
    equal(2, cleanups);
    state(() -> target.locked(null));
    equal(false, Thread.holdsLock(target));
    state(() -> target.inLambda(null));
    state(() -> target.chosen(true));
    equal("a", target.name);
    allowed(() -> target.captures(null));
    allowed(() -> new Box<@Nullable String>(null));
  }
}
