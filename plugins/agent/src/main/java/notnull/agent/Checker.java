package notnull.agent;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import notnull.core.Launcher;
import notnull.core.Request;
import notnull.core.ToolException;

/**
 * The JVM's one process, which its threads use in turn. The thread whose turn it is runs none of the program's code
 * and waits for no other thread, so whatever locks the others hold while they load classes cannot stop it.
 */
final class Checker {
  private static final int WRONG_SETTINGS = 2;
  private static final int NO_TOOL = 1;
  /** By then a process that is silent has been replaced, so the thread whose turn it is must be suspended. */
  private static final int TURN_SECONDS = 3 * Channel.PATIENCE_SECONDS;
  /** A debugger swaps classes while it has suspended the other threads. */
  private static final int SWAP_TURN_SECONDS = 5;

  private final Request settings;
  private final AgentHost host;
  private final Lock turn = new ReentrantLock();
  private volatile int turnsTaken;
  private volatile boolean hasStopped;
  private Channel channel;
  private boolean hasRun;
  private boolean wasLost;

  Checker(Request settings, AgentHost host) {
    this.settings = settings;
    this.host = host;
  }

  void start() {
    inTurn(null, "", TURN_SECONDS);
  }

  /** The bytes to load, or null for those given. */
  byte[] load(Source source, String name, byte[] bytes) {
    return inTurn(source, name, TURN_SECONDS, "load", null, name, bytes);
  }

  byte[] swap(Source source, String name, byte[] bytes, byte[] running) {
    return inTurn(source, name, SWAP_TURN_SECONDS, "swap", null, name, bytes, running);
  }

  /** The request's second part is left for the source's root, which is another in each process. */
  private byte[] inTurn(Source source, String name, int seconds, Object... request) {
    // A pending interrupt is the program's, and must neither end a wait here nor get lost.
    boolean interrupted = false;
    try {
      for (int waited = 0, seen = turnsTaken; !hasStopped && waited < seconds; seen = turnsTaken) {
        try {
          if (turn.tryLock(1, TimeUnit.SECONDS)) {
            return askAndUnlock(source, request);
          }
          waited = seen == turnsTaken ? waited + 1 : 0;
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (!hasStopped) {
        host.warning(name.replace('/', '.') + " loads as it is: a suspended thread is in the middle of the agent");
      }
      return null;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private byte[] askAndUnlock(Source source, Object[] request) throws InterruptedException {
    try {
      while (!hasStopped) {
        try {
          return connect(source) && source != null && open(source) ? ask(source, request) : null;
        } catch (IOException e) {
          noteLoss(e.getMessage());
        } finally {
          turnsTaken++;
        }
      }
      return null;
    } finally {
      turn.unlock();
    }
  }

  private boolean connect(Source source) throws IOException, InterruptedException {
    // An error such as a stack overflow can end a thread's turn in the middle of a message.
    if (channel != null && channel.isInMidMessage()) {
      disconnect();
    }
    if (channel != null) {
      return true;
    }
    try {
      channel = new Launcher<>(host, new Channel.Program()).launch(settings.node());
    } catch (ToolException e) {
      refuse(source, e.getMessage());
      return false;
    }
    if (!hasRun) {
      hasRun = true;
      endWithJvm();
    }
    exchange(Arrays.<Object>asList("start", settings.toJson()), "");
    return true;
  }

  /** The off switch must get a program going on a machine without Node. */
  private void refuse(Source source, String cause) {
    if (hasRun) {
      stopChecking("it cannot be started again: " + cause);
    } else if (source != null && source.need == Need.CHECKED_CLASSES) {
      source.need = Need.NONE;
      host.warning("the checks are switched off, but those that class files hold stay in: " + cause);
    } else {
      stopJvm("notnull: error: " + cause, NO_TOOL);
    }
  }

  private boolean open(Source source) throws IOException {
    if (source.openedOn != channel) {
      source.root = exchange(source.opening, "root");
      source.openedOn = channel;
    }
    if (source.root == null) {
      source.need = Need.NONE;
    }
    return source.root != null;
  }

  private byte[] ask(Source source, Object[] request) throws IOException {
    request[1] = source.root;
    return exchange(Arrays.asList(request), "class");
  }

  /** Does what the reply says, and returns its part of one kind, or null. */
  private byte[] exchange(List<Object> request, String wanted) throws IOException {
    List<byte[]> reply = channel.exchange(request);
    byte[] result = null;
    for (int i = 0; i + 1 < reply.size(); i += 2) {
      String kind = new String(reply.get(i), StandardCharsets.UTF_8);
      if (kind.equals(wanted)) {
        result = reply.get(i + 1);
      } else if ("stop".equals(kind)) {
        stopJvm(new String(reply.get(i + 1), StandardCharsets.UTF_8), WRONG_SETTINGS);
      } else {
        host.info(new String(reply.get(i + 1), StandardCharsets.UTF_8));
      }
    }
    return result;
  }

  private void noteLoss(String cause) {
    disconnect();
    if (wasLost) {
      stopChecking("it was lost a second time: " + cause);
    } else {
      wasLost = true;
      host.warning("the tool's process was lost, and is started again: " + cause);
    }
  }

  private void stopChecking(String cause) {
    hasStopped = true;
    host.info(
        "notnull: error: NULL CHECKS HAVE STOPPED. Classes that load from now on get none, so tests may pass that"
            + " should fail. The tool's process has ended, and " + cause);
  }

  /** An orderly exit would run the program's shutdown hooks, which may need the class that is being loaded. */
  private void stopJvm(String message, int status) {
    host.info(message);
    disconnect();
    Runtime.getRuntime().halt(status);
  }

  private void disconnect() {
    if (channel != null) {
      channel.close();
      channel = null;
    }
  }

  /**
   * The process would end by itself, but a JVM takes 0.3 s longer to exit while it has a child. If another
   * hook loads a class after this one has run, the process is started again for it.
   */
  private void endWithJvm() {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(Channel.systemThreads(), "notnull-stop") {
        @Override
        public void run() {
          if (turn.tryLock()) {
            try {
              disconnect();
            } finally {
              turn.unlock();
            }
          }
        }
      });
    } catch (IllegalStateException expected) {
      // The JVM is ending already.
    }
  }
}
