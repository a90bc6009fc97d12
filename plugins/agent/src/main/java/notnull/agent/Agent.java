package notnull.agent;

import java.io.File;
import java.lang.instrument.Instrumentation;
import java.util.List;

/**
 * The Java agent. Its classes use no lambdas, streams or regular expressions on the way to the first class,
 * since a JVM takes longer to set those up than to start Node.
 */
public final class Agent {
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
    instrumentation.addTransformer(new Transformer(settings, checker), true);
  }
}
