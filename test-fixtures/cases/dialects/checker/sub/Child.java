package dialects.checker.sub;

public class Child {
  public static void plain(String a) {}
}
