package notnull.agent;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnull.core.BuildLog;
import notnull.core.Host;
import notnull.core.ToolException;

/** The JVM's variables and standard error, and the repository that the agent's jar lies in. */
final class AgentHost implements Host, BuildLog {
  /** Up to the group's folder: from {@code notnull-agent/0.1.0/}, or in Gradle's cache from one level further down. */
  private static final int MOST_LEVELS = 4;

  /** Not {@code System.err}: a test runner replaces that with code that takes locks and loads classes. */
  private final OutputStream errors = new FileOutputStream(FileDescriptor.err);
  private final Set<String> said = new HashSet<>();

  @Override
  public BuildLog log() {
    return this;
  }

  @Override
  public Map<String, String> environment() {
    return System.getenv();
  }

  /** The agent and the runtime belong to one group. Nothing is downloaded. */
  @Override
  public File resolve(String coordinates) throws ToolException {
    String[] parts = coordinates.split(":");
    String name = parts[1] + "-" + parts[2] + "-" + parts[3] + ".jar";
    File agent = ClassPaths.fileOf(AgentHost.class.getProtectionDomain().getCodeSource().getLocation().toString());
    File group = agent.getParentFile();
    for (int level = 0; level < MOST_LEVELS && group != null; level++, group = group.getParentFile()) {
      for (File folder : withSubfolders(new File(group, parts[1] + "/" + parts[2]))) {
        if (new File(folder, name).isFile()) {
          return new File(folder, name);
        }
      }
    }
    throw new ToolException(
        "the runtime is not in the repository that " + agent + " lies in, and the agent downloads nothing. Install"
            + " Node, or use the agent from your local Maven repository after: mvn dependency:get -Dartifact="
            + parts[0] + ":" + parts[1] + ":" + parts[2] + ":jar:" + parts[3]);
  }

  @Override
  public void debug(String line) {
    // Standard error is the program's, and gets only what its reader must know.
  }

  /** Each line is said once, though several loaders may load the class that it is about. */
  @Override
  public synchronized void info(String line) {
    try {
      if (said.add(line)) {
        errors.write((line + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException expected) {
      // There is nowhere else to say it.
    }
  }

  @Override
  public void warning(String line) {
    info("notnull: warning: " + line);
  }

  /** Gradle's cache has each file in a folder that is named after its checksum. */
  private static List<File> withSubfolders(File folder) {
    List<File> folders = new ArrayList<>();
    folders.add(folder);
    File[] inside = folder.listFiles();
    folders.addAll(Arrays.asList(inside == null ? new File[0] : inside));
    return folders;
  }
}
