// flags: --implicit --on-null policy.handler.Case$Log#note --return-exception policy.handler.Case$Missing
package policy.handler;

import static conformance.Expect.*;

import java.util.*;

public class Case {
  static final List<Throwable> SEEN = new ArrayList<>();

  public interface Log {
    static boolean note(Throwable failure) { return SEEN.add(failure); }
  }
  public static class Missing extends Exception {
    public Missing(String message) { super(message); }
  }

  static String echo(String a) { return a; }

  public static void run() {
    allowed(() -> echo(null));
    equal(2, SEEN.size());
    equal(IllegalArgumentException.class, SEEN.get(0).getClass());
    equal(Missing.class, SEEN.get(1).getClass());
    equal("echo", SEEN.get(1).getStackTrace()[0].getMethodName());
  }
}
