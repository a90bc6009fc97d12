package dialects.checker;

import static conformance.Expect.*;

import static org.checkerframework.framework.qual.DefaultQualifier.Location.*;

import org.checkerframework.checker.nullness.qual.*;
import org.checkerframework.framework.qual.*;

public class Case {
  static void plain(String a) {}
  static <T> void bare(T a) {}
  static <@NonNull T> void lowerBound(T a) {}
  static <T extends @NonNull Object> void upperBound(T a) {}
  @DefaultQualifier(value = Nullable.class, locations = PARAMETER) static String opened(String a) { return a; }
  @DefaultQualifier(Deprecated.class) static void otherTypeSystem(String a) {}
  @DefaultQualifier.List({@DefaultQualifier(Nullable.class), @DefaultQualifier(value = NonNull.class, locations = RETURN)})
  static String repeated(String a) { return a; }

  public static void run() {
    argument(() -> plain(null));
    argument(() -> dialects.checker.sub.Child.plain(null));
    allowed(() -> bare(null));
    allowed(() -> lowerBound(null));
    argument(() -> upperBound(null));
    state(() -> opened(null));
    argument(() -> otherTypeSystem(null));
    state(() -> repeated(null));
  }
}
