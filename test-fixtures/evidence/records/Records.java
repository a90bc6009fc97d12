package records;

import java.util.*;
import org.jspecify.annotations.*;

@NullMarked
class Records {
  static String orEmpty(long wide, @Nullable String text) { return text == null ? "" : text; }
  static String trimmed(String text) { return text.trim(); }
  static class Lost { static String clean(String text) { return ""; } }

  record Tested(long wide, String a, String b, String c, String d) { //= <init> a, <init> b, <init> c
    Tested {
      if (a == null) a = "";
      b = b != null ? b.trim() : "";
      if (!(c instanceof CharSequence) || c.isBlank()) c = "";
    }
  }
  record Helped(String a, String b, String c, String d, String e) { //= <init> a, <init> b, <init> c, <init> d, <init> e
    Helped {
      a = Objects.requireNonNullElse(a, "");
      b = Optional.ofNullable(b).orElse("");
      c = Objects.toString(c, "");
      d = orEmpty(0, d);
      e = Lost.clean(e);
    }
  }
  record Rejects(String a, String b, String c, String d, List<String> e, String f, String[] g) {
    Rejects {
      a = Objects.requireNonNull(a);
      b = Optional.ofNullable(b).orElseThrow();
      c = c.trim();
      d = trimmed(d);
      e = List.copyOf(e);
      if (f == null) throw new IllegalArgumentException();
      f = f.trim();
      g = g.length == 0 ? new String[1] : new String[2];
    }
  }
  record Keeps(String a, String b, String c) {
    Keeps {
      if (a != null) a = a.trim();
      b = b == null ? null : b.trim();
      if (c != null && c.isEmpty()) throw new IllegalArgumentException();
    }
  }
  record Explicit(@NonNull String a) {
    Explicit { if (a == null) a = ""; }
  }
  record InFull(String a) {
    InFull(String a) { this.a = a == null ? "" : a; }
    InFull(String a, int b) { this(a = a == null ? "" : a); }
  }
}
