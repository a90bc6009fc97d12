// flags: --implicit --on-null assert
// jvm: -ea -da:policy.nested.Off
package policy.nested;

import static conformance.Expect.*;

public class Case {
  static class Inside {
    static void take(String a) {}
  }

  public static void run() {
    argument(() -> Inside.take(null));
    allowed(() -> Off.Inside.take(null));
  }
}

class Off {
  static class Inside {
    static void take(String a) {}
  }
}
