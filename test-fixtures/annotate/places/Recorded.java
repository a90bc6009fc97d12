package places;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Only the notes in the test show these nulls. */
class Recorded {
  private List<@Nullable String> kept = List.of();

  void value(String other, @Nullable String text) {}
  @Nullable String result() { return ""; }
  void known(@Nullable String text) {}
  void list(List<@Nullable String> texts) { kept = texts; }
  void array(@Nullable String[] texts) {}
  void grid(String[] @Nullable [] rows) {}
  void values(Map<String, List<? extends @Nullable Number>> numbers) {}
  void keys(Map<java.lang.@Nullable String, String> texts) {}
  void unclear(Map<String, String> texts) {} // left
  void fails(String text) { shown(text); text.length(); } // suspect
  void shown(String text) {}

  interface Sink { void put(List<@Nullable String> texts); }
  static class Bin implements Sink { public void put(List<@Nullable String> texts) {} }
}
