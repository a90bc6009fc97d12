package evidence;

import java.io.StringReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Null stops where it cannot survive. */
class Stops {
  private String name = "";

  void dereferences(String text) { name = text; text.length(); }
  void requires(String text) { Objects.requireNonNull(text); }
  void refuses(String text) { if (text == null) throw new IllegalArgumentException(); }
  void handsOn(String text) { shownFirst(text); dereferences(text); }
  void shownFirst(String text) {}
  void toTheJdk(String text) { new StringReader(text); }
  void indexes(long wide, int[] numbers) { numbers[0]++; }
  void sometimes(@Nullable String text, boolean now) { if (now) text.length(); }
  void catches(@Nullable String text) { try { text.length(); } catch (NullPointerException e) { name = ""; } }
  void unsupported(@Nullable String text) { throw new UnsupportedOperationException(); }
  void declared(@org.jspecify.annotations.NonNull String text) {}
  @org.jspecify.annotations.NonNull String promised() { return null; } // left

  void callers() {
    dereferences(null); // suspect
    requires(null); // suspect
    refuses(Sources.literal()); // suspect
    handsOn(null); // suspect
    toTheJdk(null); // suspect
    indexes(1, null); // suspect
    sometimes(null, false);
    catches(null);
    declared(null); // left
    unsupported(null);
  }
}
