// flags: --implicit
package core.captures;

import static conformance.Expect.*;

import java.util.*;
import java.util.function.*;
import org.jspecify.annotations.*;

public class Case {
  enum Generic {
    ONLY(null, "b");
    <T extends @Nullable Object> Generic(T first, String second) {}
  }
  class Member {
    <T extends @Nullable Object> Member(T first, String second) {}
    Member(byte @Nullable [] data) {}
  }

  void wideCaptures(long count, @Nullable String captured, double share, @Nullable String given) {
    class Local {
      Local(long n, String a) { String.valueOf(count + captured + share); }
    }
    new Local(1, given);
  }
  void capturesOnly(@Nullable String captured) {
    class Local {
      Local() { String.valueOf(captured); }
    }
    new Local();
  }
  void inherits(@Nullable String captured, @Nullable String given) {
    class Base {
      @Nullable String read() { return captured; }
    }
    class Derived extends Base {
      Derived(String a) {}
    }
    new Derived(given).read();
  }
  static void takesOuterType(@Nullable Case first, @Nullable String second) {
    class Local {
      Local(@Nullable Case a, String b) {}
    }
    new Local(first, second);
  }
  void ignoresOuter(@Nullable Case first, @Nullable String second) {
    class Local {
      Local(@Nullable Case a, String b) {}
    }
    new Local(first, second);
  }
  <T extends @Nullable Object> void generic(T value, @Nullable String captured, @Nullable List<T> list) {
    class Local {
      Local(T a, List<T> b) { String.valueOf(captured); }
    }
    new Local(value, list);
  }
  void inLambda(@Nullable String captured, @Nullable String given) {
    Runnable task = () -> {
      class Local {
        Local(String a) { String.valueOf(captured); }
      }
      new Local(given);
    };
    task.run();
  }
  static void localRecord(@Nullable String given) {
    record Local(@Nullable String a, String b) {}
    new Local(null, given);
  }

  public static void run() {
    allowed(() -> Generic.values());
    allowed(() -> new Case().new Member(null, "b"));
    argument(() -> new Case().new Member("a", null));
    allowed(() -> new Case().new Member(null));
    allowed(() -> new Case().wideCaptures(1, null, 2, "a"));
    argument(() -> new Case().wideCaptures(1, "c", 2, null));
    allowed(() -> new Case().capturesOnly(null));
    allowed(() -> new Case().inherits(null, "a"));
    argument(() -> new Case().inherits("c", null));
    allowed(() -> takesOuterType(null, "b"));
    argument(() -> takesOuterType(new Case(), null));
    allowed(() -> new Case().ignoresOuter(null, "b"));
    argument(() -> new Case().ignoresOuter(new Case(), null));
    allowed(() -> new Case().generic(null, null, List.of()));
    argument(() -> new Case().generic("a", "c", null));
    allowed(() -> new Case().inLambda(null, "a"));
    argument(() -> new Case().inLambda("c", null));
    allowed(() -> localRecord("b"));
    argument(() -> localRecord(null));
  }
}
