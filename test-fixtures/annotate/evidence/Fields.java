package evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

class Fields {
  private static @Nullable String shared;
  private @Nullable String lazy;
  private @Nullable String cleared = "";
  private @Nullable String tested = System.lineSeparator();
  private String compared = "";
  private @Nullable String bySomeConstructors;
  private String byHelper;
  private List<String> opened;
  private String openedToo;

  Fields() { prepare(); } // left, left
  Fields(int size) { this(); bySomeConstructors = ""; }
  private void prepare() { byHelper = ""; }

  static @Nullable String shared() { return shared; }
  String lazy() { if (lazy == null) lazy = compute(); return lazy; }
  String throughLocal() { String known = lazy; if (known == null) lazy = known = compute(); return known; }
  String filled() { fill(); return lazy; }
  String ifThere() { return has() ? plain() : ""; }
  @Nullable String plain() { return lazy; }
  @Nullable String ofAnother(Fields other) { return has() ? other.lazy : ""; }
  @Nullable String overwritten() { fill(); lazy = Sources.literal(); return lazy; }
  private boolean has() { return lazy != null; }
  private void fill() { if (lazy == null) lazy = ""; }
  private static String compute() { return System.lineSeparator(); }

  void clear() { cleared = null; }
  int length() { return tested == null ? 0 : 1; }
  @Override public int hashCode() { return compared == null ? 0 : 1; }
  @Override public boolean equals(@Nullable Object other) { return other == this; }

  void open() { opened = List.of(); openedToo = ""; }
  int size() { return opened.size(); }
  String openedToo() { return openedToo; }

  private String buffer = "";
  void close() { buffer = null; } // left
  void a() { buffer.length(); } void b() { buffer.length(); } void c() { buffer.length(); }
  void d() { buffer.length(); } void e() { buffer.length(); }
  int usedOnce() { return cleared.length(); }

  void show(boolean loudly) {
    ignores(cleared);
    trusts(cleared, loudly); // suspect
  }
  static void ignores(@Nullable String text) {}
  static void trusts(String text, boolean loudly) { if (loudly) text.length(); }
}
