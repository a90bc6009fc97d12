package audit;

import org.jetbrains.annotations.Contract;
import org.jspecify.annotations.*;

/** Clauses that have a condition on one of several parameters, or on more than one. */
abstract class Clauses {
  static void take(String a) {}
  @Contract("_, null -> fail") abstract void second(@Nullable Object a, @Nullable Object b);
  @Contract("null, null -> fail") abstract void either(@Nullable Object a, @Nullable Object b);
  @Contract("true -> fail") abstract void never(boolean a);
  @Contract("_ -> fail") abstract void giveUp(String why);
  @Contract("_, null -> true") abstract boolean lacks(String name, @Nullable Object a);
  @Contract("null, _ -> param2; !null, _ -> param1") @Nullable String or(@Nullable String a, @Nullable String b) { return a == null ? b : a; } // nullable-return
  @Contract("true -> !null") @Nullable String find(boolean create) { return create ? "" : null; } // nullable-return

  void oneOfSeveral(@Nullable String a, @Nullable String b) {
    second(a, b);
    take(b);
    take(a); // null-argument
  }

  void several(@Nullable String a, @Nullable String b) {
    either(a, b);
    take(a); // null-argument
    take(b); // null-argument
  }

  void conditions(@Nullable String a, @Nullable String b, @Nullable String c, @Nullable String d) {
    never(a == null);
    take(a);
    if (b == null) giveUp("b");
    take(b);
    if (!lacks("c", c)) take(c);
    if (lacks("d", d)) take(d); // null-argument
  }

  void results(@Nullable String a) {
    take(or(null, "b"));
    take(or("a", null));
    take(or(null, a)); // null-argument
    take(find(true));
    take(find(false)); // null-argument
  }
}
