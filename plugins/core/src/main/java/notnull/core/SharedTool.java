package notnull.core;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** The one process of a build or of a daemon. It starts with the first request, and serves the threads in turn. */
public final class SharedTool implements AutoCloseable {
  /** The tool gives a sign of life every few seconds while it works. */
  private static final long PATIENCE_MILLIS = 120_000;

  private final long patienceMillis;
  private final Lock turn = new ReentrantLock();
  private volatile ToolProcess process;
  private volatile boolean closed;
  private List<String> startedWith;

  public SharedTool() {
    this(PATIENCE_MILLIS);
  }

  SharedTool(long patienceMillis) {
    this.patienceMillis = patienceMillis;
  }

  /** Runs a request and logs its output. Throws with the tool's message when it fails. */
  public void run(Request request, Host host) throws ToolException {
    ask(request, host).deliver(host.log());
  }

  /** Starts the process in the background, for a request that is about to come. */
  public void warmUp(String nodeSetting, Host host) {
    ToolProcess running = process;
    if (running != null && running.isAlive()) {
      return;
    }
    Thread starter = new Thread(() -> startQuietly(nodeSetting, host), "notnull-start");
    starter.setDaemon(true);
    starter.start();
  }

  @Override
  public void close() {
    closed = true;
    ToolProcess running = process;
    if (running != null) {
      running.close();
    }
  }

  Reply ask(Request request, Host host) throws ToolException {
    try {
      turn.lockInterruptibly();
      try {
        return askTwiceAtMost(request, host);
      } finally {
        turn.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ToolException("the build was interrupted before the tool had finished", e);
    } catch (ToolException.NoNode e) {
      return withoutNode(request, e);
    }
  }

  /** Asking again is safe: a half-written file is finished first, and a result never depends on an earlier run. */
  private Reply askTwiceAtMost(Request request, Host host) throws ToolException, InterruptedException {
    String json = request.toJson();
    try {
      return running(request.node(), host).ask(json);
    } catch (ToolProcess.Lost first) {
      host.log().warning("notnull: the tool's process was lost, and is started again: " + first.getMessage());
    }
    try {
      return running(request.node(), host).ask(json);
    } catch (ToolProcess.Lost second) {
      throw new ToolException(
          "the tool's process was lost twice, so classes may lack their checks until a build succeeds: "
              + second.getMessage(),
          second);
    }
  }

  private ToolProcess running(String nodeSetting, Host host) throws ToolException, InterruptedException {
    // A daemon's next build may have another PATH, and so another Node.
    List<String> wanted = Arrays.asList(nodeSetting, Nodes.searchPath(host.environment()));
    if (process != null && !(process.isAlive() && wanted.equals(startedWith))) {
      process.close();
      process = null;
    }
    if (process == null && !closed) {
      process = new Launcher<>(host, ToolProcess.program(patienceMillis)).launch(nodeSetting);
      startedWith = wanted;
    }
    if (closed) {
      close();
      throw new ToolException("the build ended before the tool had finished");
    }
    return process;
  }

  private void startQuietly(String nodeSetting, Host host) {
    turn.lock();
    try {
      if (process == null || !process.isAlive()) {
        running(nodeSetting, host);
      }
    } catch (ToolException | InterruptedException e) {
      host.log().debug("notnull: the early start failed, and is left to the first request: " + e.getMessage());
    } finally {
      turn.unlock();
    }
  }

  /** The off switch must get a build going on a machine without Node, provided there is nothing to take out. */
  private static Reply withoutNode(Request request, ToolException.NoNode failure) throws ToolException {
    try {
      if (!request.isSwitchedOff() || ClassFolders.anyRewritten(request.paths())) {
        throw failure;
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
      throw failure;
    }
    Reply reply = new Reply();
    reply.add("info", "notnull: switched off");
    return reply;
  }
}
