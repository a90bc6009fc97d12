package notnull.core;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * One Node process that runs the tool. Only a thread of its own touches the pipes, so that a caller can
 * always be interrupted and can always give up.
 */
final class ToolProcess {
  /** The process ended or fell silent. */
  static final class Lost extends Exception {
    private static final long serialVersionUID = 1L;

    Lost(String message) {
      super(message);
    }
  }

  private static final String END = "@end";
  private static final int KEPT_STRAY_LINES = 8;
  private static final long EXIT_SECONDS = 2;
  /** A build tool's daemon may live for days, and should not keep the tool's memory for that long. */
  private static final long IDLE_MINUTES = 10;

  private final Process process;
  private final long patienceMillis;
  private final BlockingQueue<String> requests = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Deque<String> strayLines = new ArrayDeque<>();
  private final Thread courier = new Thread(this::carry, "notnull-tool");
  private final Thread onExit = new Thread(this::close, "notnull-exit");

  private ToolProcess(Process process, long patienceMillis) {
    this.process = process;
    this.patienceMillis = patienceMillis;
  }

  static Launcher.Program<ToolProcess> program(long patienceMillis) {
    return new Launcher.Program<ToolProcess>() {
      @Override
      public String script() {
        return "serve.js";
      }

      @Override
      public ToolProcess start(ProcessBuilder command) throws IOException, ToolException, InterruptedException {
        ToolProcess tool = new ToolProcess(command.redirectErrorStream(true).start(), patienceMillis);
        tool.awaitGreeting();
        return tool;
      }
    };
  }

  private void awaitGreeting() throws ToolException, InterruptedException {
    courier.setDaemon(true);
    courier.start();
    try {
      String version = nextLine().replace("@ready ", "");
      if (!Nodes.isNewEnough(version)) {
        close();
        throw new ToolException("it is version " + version);
      }
    } catch (Lost e) {
      throw new ToolException(e.getMessage(), e);
    }
  }

  boolean isAlive() {
    return process.isAlive() && courier.isAlive();
  }

  Reply ask(String request) throws Lost, InterruptedException {
    requests.add(request);
    Reply reply = new Reply();
    for (String line = nextLine(); !line.startsWith("@done"); line = nextLine()) {
      int space = line.indexOf(' ');
      reply.add(line.substring(1, space), unescape(line.substring(space + 1)));
    }
    return reply;
  }

  /** Ends the process and waits for that: a JVM takes 0.3 s longer to exit while it has a child. */
  void close() {
    courier.interrupt();
    process.destroyForcibly();
    try {
      process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The next line of the protocol. Others come from Node itself, and may explain a crash. */
  private String nextLine() throws Lost, InterruptedException {
    try {
      while (true) {
        String line = lines.poll(patienceMillis, TimeUnit.MILLISECONDS);
        if (line == null) {
          throw lost("it gave no sign of life for " + patienceMillis / 1000 + " s");
        } else if (END.equals(line)) {
          boolean ended = process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
          throw lost(ended ? "it ended with exit code " + process.exitValue() : "it closed its output");
        } else if (line.startsWith("@") && line.indexOf(' ') > 0) {
          return line;
        } else if (!line.trim().isEmpty() && strayLines.size() < KEPT_STRAY_LINES) {
          strayLines.add(line);
        }
      }
    } catch (InterruptedException e) {
      close();
      throw e;
    }
  }

  private Lost lost(String cause) {
    close();
    strayLines.addFirst(strayLines.isEmpty() ? cause : cause + ", after it printed:");
    return new Lost(String.join(System.lineSeparator() + "    ", strayLines));
  }

  private void carry() {
    try (OutputStream out = process.getOutputStream();
        BufferedReader in =
            new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      closeOnExit(true);
      boolean open = relay(in, "@ready ");
      while (open) {
        String request = requests.poll(IDLE_MINUTES, TimeUnit.MINUTES);
        if (request == null) {
          break;
        }
        out.write((request + "\n").getBytes(StandardCharsets.US_ASCII));
        out.flush();
        open = relay(in, "@done ");
      }
    } catch (IOException | InterruptedException expected) {
      // The pipes are closed now, which ends the process if nothing else has.
    } finally {
      lines.add(END);
      closeOnExit(false);
    }
  }

  /** A hook that stayed would keep the plugin's classes in a daemon for good. */
  private void closeOnExit(boolean wanted) {
    try {
      if (wanted) {
        Runtime.getRuntime().addShutdownHook(onExit);
      } else {
        Runtime.getRuntime().removeShutdownHook(onExit);
      }
    } catch (IllegalStateException expected) {
      // The JVM is exiting already.
    }
  }

  /** Passes lines on, up to one that starts in a certain way. False when the output ends before that. */
  private boolean relay(BufferedReader in, String last) throws IOException {
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      lines.add(line);
      if (line.startsWith(last)) {
        return true;
      }
    }
    return false;
  }

  private static String unescape(String text) {
    return text.indexOf('%') < 0 ? text : text.replace("%0A", "\n").replace("%0D", "\r").replace("%25", "%");
  }
}
