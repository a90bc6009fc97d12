import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A failure handler that goes on, as warn mode does, and prints each distinct site once with the
 * innermost test method that led to it.
 */
public class Sites {
  private static final Set<String> SEEN = ConcurrentHashMap.newKeySet();

  public static void note(Throwable failure) {
    String test = Arrays.stream(failure.getStackTrace())
        .map(StackTraceElement::getMethodName)
        .filter(name -> name.matches("test[A-Z].*"))
        .findFirst()
        .orElse("none");
    String line = "SITE " + test + " " + failure.getMessage();
    if (SEEN.add(line)) System.out.println(line);
  }
}
