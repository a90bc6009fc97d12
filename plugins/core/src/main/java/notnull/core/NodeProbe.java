package notnull.core;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** For a build tool that must know ahead of the work whether the runtime artifact may be needed. */
public final class NodeProbe {
  private static final long PATIENCE_SECONDS = 30;

  private NodeProbe() {}

  /**
   * Whether the PATH has a Node that is sure to fit. A version manager's shim is not: it can lead to another
   * Node at any time. The answer is remembered until the program changes, so a build with nothing to do starts
   * no process.
   */
  public static boolean findsOneOnPath(Map<String, String> environment) {
    for (String node : Nodes.onPath(environment)) {
      try {
        if (fits(Paths.get(node), PrivateFolder.open(environment))) {
          return true;
        }
      } catch (IOException | ToolException expected) {
        // The start of the tool meets the same trouble, and reports it.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    return false;
  }

  private static boolean fits(Path node, PrivateFolder cache) throws IOException, InterruptedException {
    Path program = node.toRealPath();
    String memo = "probed/" + Nodes.oldestVersion() + "-" + FileState.of(program).value();
    if (cache.has(memo + ".yes", 1) || cache.has(memo + ".no", 1)) {
      return cache.has(memo + ".yes", 1);
    }
    String[] answer = versionAndProgram(node).split(" ", 2);
    boolean fits = answer.length == 2 && Nodes.isNewEnough(answer[0])
        && new File(answer[1]).getCanonicalFile().equals(program.toFile());
    cache.put(memo + (fits ? ".yes" : ".no"), new ByteArrayInputStream(new byte[] {'\n'}), null);
    return fits;
  }

  private static String versionAndProgram(Path node) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(node.toString(), "-p", "process.versions.node+' '+process.execPath").start();
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      boolean answered = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && in.ready();
      return answered ? in.readLine() : "";
    } finally {
      process.destroyForcibly();
    }
  }
}
