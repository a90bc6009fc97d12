package audit;

import java.util.*;
import java.util.function.*;
import org.jetbrains.annotations.Contract;
import org.jspecify.annotations.*;

/** A comment that names a rule marks a line that must be reported. No other line may be. */
class Flows {
  String name = "a";
  @Nullable String note;
  static String shared = "a";

  static void take(String a) {}
  static void accept(@Nullable String a) {}
  static <T extends @Nullable Object> void open(T a) {}
  static @Nullable String find() { return null; } // nullable-return
  @Contract("null -> fail") static void insist(@Nullable Object a) { if (a == null) throw new Error(); }
  @Contract("false -> fail") static void ensure(boolean a) { if (!a) throw new Error(); }
  @Contract("null -> false") static boolean isSet(@Nullable String a) { return a != null; }
  @Contract("!null -> !null") static @Nullable String same(@Nullable String a) { return a; } // nullable-return
  static void stop() { throw new Error(); }
  class Inner { Inner(long wide, String a) {} }

  void arguments(@Nullable String a, @Nullable String b, @Nullable String c, @Nullable String d, boolean flag) {
    accept(null);
    open(null);
    take(a); // null-argument
    take(a);
    take(find()); // null-argument
    take(note); // null-argument
    take(same(b)); // null-argument
    take(flag ? null : "a"); // null-argument
    if (!isSet(c)) take(c); // null-argument
    if (d == null) take(d); // null-argument
    Runnable task = () -> take(null); // null-argument
    new Inner(1, null); // null-argument
  }

  void guards(@Nullable String a, @Nullable String b, @Nullable Object c, @Nullable String d, @Nullable String e) {
    if (a != null) take(a);
    if (null != a) take(a);
    if (c instanceof String) take((String) c);
    if (isSet(a)) take(a);
    if (Objects.nonNull(a)) take(a);
    if ("x".equals(a)) take(a);
    if (note != null) take(note);
    if (find() != null) take(find());
    if (a != null & b != null) take(b);
    boolean present = a != null;
    if (present) take(a);
    take(a == null ? "a" : a);
    take(same("a"));
    Objects.requireNonNull(a);
    take(a);
    b.length();
    take(b);
    insist(d);
    take(d);
    ensure(e != null);
    take(e);
  }

  void moreGuards(@Nullable String a, @Nullable String b, @Nullable String c, boolean flag) {
    assert a != null;
    take(a);
    if (b == null) stop();
    take(b);
    if (c == null) c = "default";
    take(c);
    String chosen = null;
    if (flag) chosen = "a";
    if (flag) take(chosen);
    for (String next = find(); next != null; next = find()) take(next);
  }

  String literal() { return null; } // null-return
  String passedOn(@Nullable String a) { return a; } // null-return
  String search(List<String> names) {
    String found = null;
    for (String one : names) if (one.isEmpty()) found = one;
    return found; // null-return
  }
  String inCatch() {
    try { return String.valueOf(1); } catch (RuntimeException e) { return null; } // null-return
  }
  String lazily() {
    if (note == null) note = "a";
    return note;
  }
  String either(@Nullable String a, @Nullable String b) {
    if (a == null && b == null) throw new Error();
    return a != null ? a : b;
  }
  void connect() { note = "a"; }
  String connected() {
    if (note == null) connect();
    return note;
  }
  String neverConnected() {
    if (note == null) name.length();
    return note; // null-return
  }
  @Nullable String note() { return note; } // nullable-return
  String throughGetter() {
    if (note() == null) note = "a";
    return note();
  }
  static StringBuilder assertThat(@Nullable Object actual) { return new StringBuilder(); }
  String asserted(@Nullable String a) {
    assertThat(a).length();
    return a;
  }
  static void assertUsable(@Nullable String a) { if (a == null) throw new Error(); }
  static void checkout(@Nullable String a) {}
  void ownGuard(@Nullable String a, @Nullable String b) {
    assertUsable(a);
    take(a);
    checkout(b);
    take(b); // null-argument
  }
  void guardedInLoop(Flows[] all, boolean wanted) {
    for (Flows one : all) {
      if (wanted) {
        String found = one.note();
        ensure(found != null);
        take(found);
      }
    }
  }
  void nullOnSecondPass(String[] all) {
    String previous = "";
    for (String one : all) {
      take(previous); // null-argument
      if (one.isEmpty()) previous = null;
    }
  }
  static <T> @Nullable T run(Supplier<T> work) { return work.get(); } // nullable-return
  static <T> @Nullable T first(List<T> all, Predicate<? super T> wanted) { return null; } // nullable-return
  static @Nullable String member(Class<?> type, String name) { return null; } // nullable-return
  @Nullable String getBody() { return note; } // nullable-return
  boolean hasBody() { return note != null; }
  void knownToTheCaller(Supplier<String> other, List<String> all, Flows response) {
    take(run(() -> "a"));
    take(run(other)); // null-argument
    take(first(all, one -> true)); // null-argument
    take(member(Function.class, "apply"));
    take(member(Function.class, name)); // null-argument
    if (response.hasBody()) take(response.getBody());
    if (hasBody()) take(response.getBody()); // null-argument
  }
  void guardedOutside(List<String> names) {
    if (note != null) names.forEach(one -> take(note));
  }
  void assignedEarly() {
    String address = null;
    try { address = name.trim(); new java.io.FileReader(address); } catch (java.io.IOException e) { take(address); }
  }
  void assignedAndTested(@Nullable String a, @Nullable String b, Flows other) {
    note = a;
    if (a != null) take(note);
    other.note = b;
    if (other.note != null) take(b);
  }
  static <T> @Nullable T parse(T text) { return null; } // nullable-return
  void joinedIsNoLambda(String a) {
    take(parse(a + name)); // null-argument
  }
  Void nothing() { return null; }
  Supplier<@Nullable String> lambda() { return () -> null; }

  void fields(@Nullable String a, Flows other) {
    note = null;
    if (a != null) name = a;
    other.name = a; // null-field
    shared = null; // null-field
  }
}
