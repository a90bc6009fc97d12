package audit;

import java.io.*;
import java.util.*;
import java.util.function.*;
import org.jspecify.annotations.*;

class Redundant {
  enum Colour { RED }
  class Inner {}
  String field = "a";

  static String name() { return "a"; }
  static Reader reader() { return new StringReader(""); }

  void written(String a, String b) {
    if (a == null) throw new IllegalArgumentException(); // redundant-null-check
    if (null != b) b.length(); // redundant-null-check
    String result = name();
    if (result != null) result.length(); // redundant-null-check
    Objects.requireNonNull(a, "a"); // redundant-require-non-null
    field = Objects.requireNonNull(b); // redundant-require-non-null
  }

  <T extends @Nullable Object> void needed(String a, @Nullable String b, T c, Map<String, String> map) {
    a = map.get(a);
    if (a == null || b == null || c == null || field == null) return;
    Objects.requireNonNull(b);
  }

  void inFinally() throws IOException {
    Reader opened = null;
    try { opened = reader(); } finally { if (opened != null) opened.close(); }
  }

  @Override public boolean equals(Object other) { return other != null; }

  void byTheCompiler(Reader given, String a, Colour colour, Redundant outer) throws IOException {
    try (Reader first = reader(); Reader second = given) { first.read(); }
    Supplier<Integer> length = a::length;
    outer.new Inner();
    switch (a) { case "a": break; default: }
    switch (colour) { case RED: break; default: }
  }
}
