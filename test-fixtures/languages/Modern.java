import org.jspecify.annotations.*;

/** Needs Java 25. The only redundant check that a person wrote is in `written`. */
@NullMarked
public class Modern {
  enum Colour { RED }
  record Box(String text) {}
  static class Base { Base(int n) {} }
  class Early extends Base {
    final String name;
    Early(String given, @Nullable String name) {
      this.name = name;
      super(given.length());
    }
  }

  static int switches(String a, Colour colour, Object any) {
    int n = switch (a) { case null -> 0; case "a" -> 1; default -> 2; };
    n += switch (colour) { case null -> 0; case RED -> 1; };
    return n + switch (any) { case Box(String text) -> text.length(); default -> 0; };
  }
  static int written(Colour colour) {
    if (colour != null) switch (colour) { case RED: return 1; }
    return 0;
  }

  public static void main(String[] args) {
    for (String given : new String[] {null, "a"}) {
      try {
        new Modern().new Early(given, null);
      } catch (RuntimeException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
