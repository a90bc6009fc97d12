package notnull.gradle;

import java.nio.charset.StandardCharsets;

/** What the names of our helpers tell about a class file. They stay when a weaver rewrites the class. */
final class ClassMarks {
  private static final String HELPER = "$notnull$";

  private ClassMarks() {}

  static boolean hasChecks(byte[] classFile) {
    return text(classFile).contains(HELPER);
  }

  /** The name is joined only now, so that this class is not taken for one that records. */
  static boolean records(byte[] classFile) {
    return text(classFile).contains(HELPER.concat("record"));
  }

  private static String text(byte[] classFile) {
    return new String(classFile, StandardCharsets.ISO_8859_1);
  }
}
