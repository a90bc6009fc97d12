package evidence;

import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a null comes from, and what keeps it from going on. */
class Sources {
  static @Nullable String literal() { return null; }
  static @Nullable String onOnePath(boolean found) { return found ? "x" : null; }
  static @Nullable String throughCall() { return literal(); }
  static @Nullable String afterLoop(String[] all) { String last = null; for (String one : all) last = one; return last; }
  static @Nullable String inHandler() { try { return Sources.class.getName(); } catch (RuntimeException e) { return null; } }
  static String element(String[] all) { return all[0]; }
  static @Nullable String testedElement(String[] all) { String one = all[0]; if (one != null) one.length(); return one; }
  static Void nothing() { return null; }

  static @Nullable String lookUp(Map<String, String> map) { return map.get("a"); }
  static String present(Map<String, String> map, String key) { return map.containsKey(key) ? map.get(key) : ""; }
  static @Nullable String otherKey(Map<String, String> map, String key) { return map.containsKey(key) ? map.get("b") : ""; }
  static String justPut(Map<String, String> map, String key) { map.put(key, "x"); return map.get(key); }
  static String head(Deque<String> queue) { return queue.isEmpty() ? "" : queue.poll(); }
  static @Nullable String second(Deque<String> queue) { return queue.poll() == null ? "" : queue.poll(); }
  static @Nullable String orNull(Optional<String> maybe) { return maybe.orElse(null); }
  static String orEmpty(Optional<String> maybe) { return maybe.orElse(""); }

  static String replaced() { String text = literal(); if (text == null) text = ""; return text; }
  static String yoda() { String text = literal(); return null != text ? text : ""; }
  static String repeated() { return literal() != null ? literal() : ""; }
  static String required() { return Objects.requireNonNull(literal()); }
  static String orElse() { return Objects.requireNonNullElse(literal(), ""); }
  static String used() { String text = literal(); text.length(); return text; }
  static String asserted() { String text = literal(); assert text != null; return text; }
  static Object ofType() { Object any = literal(); return any instanceof String ? any : ""; }
  static String same() { String text = literal(); return text == "x" ? text : ""; }
  static String equal() { String text = literal(); return "x".equals(text) ? text : ""; }
  static String byFlag() { String text = literal(); boolean isThere = text != null; return isThere ? text : ""; }
  static String byLibrary() { String text = literal(); return Objects.isNull(text) ? "" : text; }
  static String byPredicate() { String text = literal(); return isBlank(text) ? "" : text; }
  static @Nullable String wrongWayRound() { String text = literal(); return isBlank(text) ? text : ""; }
  static String byDemand() { String text = literal(); demand(text != null); return text; }
  static String byRefusal() { String text = literal(); refuse(text == null); return text; }
  static String afterFailure() { String text = literal(); if (text == null) fail(); return text; }
  static String afterExit() { String text = literal(); if (text == null) System.exit(1); return text; }

  static boolean isBlank(@Nullable String text) { return text == null || text.isEmpty(); }
  static void demand(boolean holds) { if (!holds) fail(); }
  static void refuse(boolean holds) { if (holds) fail(); }
  static void fail() { throw new IllegalStateException(); }

  static void wraps(@Nullable String note) { Optional.ofNullable(note).ifPresent(System.out::println); }
  static void closes(AutoCloseable resource) throws Exception { try (resource) { demand(true); } }
  static void testsOneOfTwo(String a, String b, boolean first) { if ((first ? a : b) == null) demand(true); }
  static void throwsAtTimes(String text, boolean strict) { if (strict && text == null) throw new IllegalArgumentException(); }
  static Supplier<String> captures() { String text = literal(); return () -> inLambda(text); }
  static String inLambda(@Nullable String text) { return ""; }

  @org.jetbrains.annotations.Contract("null -> null; !null -> !null")
  static @Nullable String trim(@Nullable String text) { return text == null ? null : text.trim(); }
}
