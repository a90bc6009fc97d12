package notnull.agent;

import java.io.File;
import java.lang.instrument.Instrumentation;
import java.util.List;

/**
 * The Java agent. Its classes use no lambdas, streams or regular expressions on the way to the first class,
 * since a JVM takes longer to set those up than to start Node.
 */
public final class Agent {
  /** In the order in which Mockito asks them. */
  private static final String[] MOCKING_AGENTS = {
    "org.mockito.internal.PremainAttach", "net.bytebuddy.agent.Installer",
  };

  private Agent() {}

  /** The argument is the path of a config file, or null. */
  public static void premain(String argument, Instrumentation instrumentation) {
    List<File> classpath = ClassPaths.ofJvm();
    JvmSettings settings = new JvmSettings(argument, classpath);
    Checker checker = new Checker(settings.request(), new AgentHost());
    if (settings.isWorkLikely()) {
      checker.start();
    }
    // The JVM runs those that can retransform after all others, so JaCoCo sees the bytes of the files.
    Classes classes = new Classes(settings, checker);
    Instrumentation mocking = ofEarlierMockingAgent();
    instrumentation.addTransformer(new Transformer(classes, true, mocking == null), true);
    if (mocking != null) {
      // An agent hears of no class that loads while one of its own transformers runs, so loading stays with ours.
      mocking.addTransformer(new Transformer(classes, false, true), true);
    }
  }

  /**
   * A mock's code must come before the checks, since a matcher such as {@code any()} passes null. So its library
   * must rewrite a class after us, but the JVM goes by the order of the agents. The library adds its transformer
   * only for the first mock, so one that is added to its agent now comes first.
   */
  private static Instrumentation ofEarlierMockingAgent() {
    for (String name : MOCKING_AGENTS) {
      try {
        Object found = Class.forName(name).getMethod("getInstrumentation").invoke(null);
        if (found instanceof Instrumentation && ((Instrumentation) found).isRetransformClassesSupported()) {
          return (Instrumentation) found;
        }
      } catch (ReflectiveOperationException | LinkageError expected) {
        // The library is absent, or its agent has not started.
      }
    }
    return null;
  }
}
