package core.wording;

import static conformance.Expect.*;

import org.jetbrains.annotations.*;

public class Case {
  static class Refusal extends RuntimeException {
    public Refusal(String message) { super(message); }
  }
  static class Traceless extends RuntimeException {
    public Traceless(String message) { super(message, null, false, false); }
  }
  interface Named {
    default @NotNull String name(@NotNull String a) { return inner(a); }
    private @NotNull String inner(String a) { return a.isEmpty() ? null : a; }
  }

  static void lines(@NotNull("first\nsecond %s %1$s \0 \uD83D\uDE00") String a, @NotNull String b) {}
  static @NotNull(value = "no result", exception = Refusal.class) String custom(@NotNull String a) { return null; }
  static void traceless(@NotNull(exception = Traceless.class) String a) {}
  static void \uD835\uDC9C(@NotNull String \uD835\uDCB7) {}

  public static void run() {
    throwing(IllegalArgumentException.class, "first\nsecond %s %1$s \0 \uD83D\uDE00", () -> lines(null, "b"));
    throwing(IllegalArgumentException.class, "NotNull annotated argument 1 (parameter 'b') of core/wording/Case.lines must not be null", () -> lines("a", null));
    throwing(Refusal.class, "no result", () -> custom("a"));
    argument(() -> custom(null));
    throwing(Traceless.class, null, () -> traceless(null));
    throwing(IllegalArgumentException.class, "NotNull annotated argument 0 (parameter '\uD835\uDCB7') of core/wording/Case.\uD835\uDC9C must not be null", () -> \uD835\uDC9C(null));
    throwing(IllegalStateException.class, "NotNull method core/wording/Case$Named.inner must not return null", () -> new Named() {}.name(""));
    equal("name", thrownBy(() -> new Named() {}.name(null)).getStackTrace()[0].getMethodName());
  }
}
