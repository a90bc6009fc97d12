package dialects.qualifiers;

import static conformance.Expect.*;

import edu.umd.cs.findbugs.annotations.*;
import javax.annotation.meta.*;

public class Case {
  @DefaultAnnotation({Deprecated.class, NonNull.class})
  static class All {
    static String none(String a) { return null; }
    @DefaultAnnotationForMethods(CheckForNull.class)
    static class Results {
      static String none(String a) { return null; }
    }
  }

  @javax.annotation.CheckForNull @TypeQualifierNickname @interface Maybe {}
  @Maybe @TypeQualifierNickname @interface Perhaps {}
  @Perhaps @TypeQualifierDefault(java.lang.annotation.ElementType.PARAMETER) @interface Lenient {}
  @org.jspecify.annotations.NullMarked @interface NoAlias {}
  @org.jspecify.annotations.NullMarked static void chained(@Perhaps String a) {}
  @org.jspecify.annotations.NullMarked
  static class Marked {
    @Lenient static String echo(String a) { return a; }
  }
  @NoAlias static void notMarked(String a) {}
  static <@io.reactivex.rxjava3.annotations.NonNull T> void just(T a) {}

  public static void run() {
    argument(() -> All.none(null));
    state(() -> All.none("a"));
    allowed(() -> All.Results.none("a"));
    argument(() -> All.Results.none(null));
    allowed(() -> chained(null));
    state(() -> Marked.echo(null));
    allowed(() -> notMarked(null));
    argument(() -> just(null));
  }
}
