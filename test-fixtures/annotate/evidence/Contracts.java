package evidence;

import org.jetbrains.annotations.Contract;
import org.jspecify.annotations.Nullable;

/** A method without code is known by its contract. */
abstract class Contracts {
  @Contract("_, null -> fail") abstract void insist(String name, @org.jspecify.annotations.Nullable Object value);
  @Contract("false -> fail") abstract void holds(boolean condition);
  @Contract("true -> fail") abstract void never(boolean condition);
  @Contract("-> fail") abstract void giveUp();
  @Contract("null -> false") abstract boolean isSet(@org.jspecify.annotations.Nullable Object value);
  @Contract("null -> true") abstract boolean isUnset(@org.jspecify.annotations.Nullable Object value);
  @Contract("null, null -> fail") abstract void either(@org.jspecify.annotations.Nullable Object a, @org.jspecify.annotations.Nullable Object b);

  String insisted() { String s = Sources.literal(); insist("s", s); return s; }
  String held() { String s = Sources.literal(); holds(s != null); return s; }
  String denied() { String s = Sources.literal(); never(s == null); return s; }
  String givenUp() { String s = Sources.literal(); if (s == null) giveUp(); return s; }
  String set() { String s = Sources.literal(); return isSet(s) ? s : ""; }
  String notUnset() { String s = Sources.literal(); return isUnset(s) ? "" : s; }
  @Nullable String notSet() { String s = Sources.literal(); return isSet(s) ? "" : s; }
  @Nullable String unset() { String s = Sources.literal(); return isUnset(s) ? s : ""; }
  @Nullable String oneOfTwo() { String s = Sources.literal(); either(s, ""); return s; }
}
