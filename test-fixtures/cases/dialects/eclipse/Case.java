package dialects.eclipse;

import static conformance.Expect.*;

import static org.eclipse.jdt.annotation.NonNullByDefault.Location.*;

import org.eclipse.jdt.annotation.*;

@NonNullByDefault
public class Case {
  static String plain(String a) { return null; }
  static <T> void bare(T a) {}
  static <T extends Number> void bounded(T a) {}
  static <T extends @Nullable Number> void open(T a) {}
  static <@NonNull T> void declared(T a) {}
  @NonNullByDefault({}) static String cancelled(String a) { return a; }
  @NonNullByDefault(RETURN_TYPE) static String resultOnly(String a) { return a; }
  @NonNullByDefault(PARAMETER) static <T extends Number> void noBounds(T a) {}
  @NonNullByDefault(TYPE_PARAMETER) static <T> void byTypeParameter(T a, String b) {}
  static void oneParameter(@NonNullByDefault({}) String a, String b) {}

  public static void run() {
    argument(() -> plain(null));
    state(() -> plain("a"));
    allowed(() -> bare(null));
    argument(() -> bounded(null));
    allowed(() -> open(null));
    argument(() -> declared(null));
    allowed(() -> cancelled(null));
    state(() -> resultOnly(null));
    allowed(() -> noBounds(null));
    argument(() -> byTypeParameter(null, "b"));
    allowed(() -> byTypeParameter("a", null));
    allowed(() -> oneParameter(null, "b"));
    argument(() -> oneParameter("a", null));
  }
}
