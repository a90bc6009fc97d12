package notnull.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Starts the tool on the Node of the {@code node} setting, else on one from the PATH, else on the runtime. */
public final class Launcher<P> {
  /** One of the tool's scripts, and the way to talk to it. */
  public interface Program<P> {
    String script();

    /** Returns once the script has greeted from a Node that is new enough. Otherwise it says why not. */
    P start(ProcessBuilder command) throws IOException, ToolException, InterruptedException;
  }

  private final Host host;
  private final Program<P> program;
  private final List<String> refusals = new ArrayList<>();

  public Launcher(Host host, Program<P> program) {
    this.host = host;
    this.program = program;
  }

  public P launch(String setting) throws ToolException, InterruptedException {
    PrivateFolder cache = PrivateFolder.open(host.environment());
    Path script;
    try {
      script = Bundle.unpack(cache).resolveSibling(program.script());
    } catch (IOException e) {
      throw new ToolException("cannot unpack the tool in " + cache.resolve("") + ": " + e, e);
    }
    P process = setting == null ? find(script, cache) : attempt(setting, script);
    if (process == null) {
      String bullet = System.lineSeparator() + "  - ";
      throw new ToolException.NoNode(
          "found no Node " + Nodes.oldestVersion() + " or later to run the tool on. Name one in the \"node\" setting"
              + " (the property notnull.node)." + bullet + String.join(bullet, refusals));
    }
    return process;
  }

  private P find(Path script, PrivateFolder cache) throws InterruptedException {
    for (String node : Nodes.onPath(host.environment())) {
      P process = attempt(node, script);
      if (process != null) {
        return process;
      }
    }
    if (refusals.isEmpty()) {
      refusals.add("there is none on the PATH");
    }
    try {
      return attempt(Nodes.runtime(host, cache).toString(), script);
    } catch (ToolException e) {
      refusals.add(e.getMessage());
      return null;
    }
  }

  /** Starting the tool is the test of a Node, which spares a process that asks for its version. */
  private P attempt(String node, Path script) throws InterruptedException {
    String refusal;
    try {
      P process = program.start(command(node, script));
      host.log().debug("notnull: started the tool on " + node);
      return process;
    } catch (IOException e) {
      refusal = "it cannot be started (" + (e.getCause() == null ? e : e.getCause()).getMessage() + ")";
    } catch (ToolException e) {
      refusal = e.getMessage();
    }
    host.log().debug("notnull: passed over " + node + ": " + refusal);
    refusals.add(node + ": " + refusal);
    return null;
  }

  private static ProcessBuilder command(String node, Path script) {
    ProcessBuilder command = new ProcessBuilder(node, script.toString());
    // These are meant for the user's own Node programs. They could slow the tool down or break it.
    for (Iterator<String> names = command.environment().keySet().iterator(); names.hasNext(); ) {
      if (names.next().startsWith("NODE_")) {
        names.remove();
      }
    }
    return command;
  }
}
