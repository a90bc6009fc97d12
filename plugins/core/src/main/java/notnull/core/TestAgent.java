package notnull.core;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** The Java agent, as the plugins give it to test JVMs under {@code mode = agent}. */
public final class TestAgent {
  /** The agent's argument starts with this, and goes on with the file that lists the build's folders. */
  public static final String FROM_BUILD = "build:";

  private TestAgent() {}

  /** Whether a value of the setting {@code mode} asks for the agent. The tool refuses a wrong one. */
  public static boolean isMode(Object value) {
    return value != null && "agent".equals(value.toString().trim());
  }

  /**
   * A line of that file.
   *
   * @param request the one that would have put the checks into a folder
   * @param output the module's folder for what it builds, where its jars lie
   */
  public static String line(Request request, File output) {
    return request.with("output", output).toJson();
  }

  /**
   * Writes that file, and returns the JVM's arguments.
   *
   * @param lines those of the module under test come last
   * @param node the {@code node} setting, or null
   */
  public static List<String> arguments(File list, List<String> lines, String node, Host host) throws ToolException {
    PrivateFolder cache = PrivateFolder.open(host.environment());
    List<String> arguments = new ArrayList<>();
    try {
      write(list, lines);
      arguments.add("-javaagent:" + Bundle.unpack(cache).resolveSibling("notnull-agent.jar") + "=" + FROM_BUILD + list);
    } catch (IOException e) {
      throw new ToolException("cannot prepare the agent for the tests: " + e, e);
    }
    // The agent itself resolves nothing.
    boolean needsRuntime = node == null && !NodeProbe.findsOneOnPath(host.environment());
    if (needsRuntime || node != null) {
      arguments.add("-D" + Request.PROPERTY_PREFIX + "node=" + (needsRuntime ? Nodes.runtime(host, cache) : node));
    }
    return arguments;
  }

  /** A test JVM may be reading the file. */
  public static void write(File file, List<String> lines) throws IOException {
    Path folder = Files.createDirectories(file.toPath().getParent());
    Path draft = Files.write(Files.createTempFile(folder, "", ".tmp"), lines, StandardCharsets.UTF_8);
    Files.move(draft, file.toPath(), StandardCopyOption.ATOMIC_MOVE);
  }
}
