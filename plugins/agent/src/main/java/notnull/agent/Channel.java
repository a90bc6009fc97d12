package notnull.agent;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import notnull.core.Launcher;
import notnull.core.Nodes;
import notnull.core.ToolException;

/**
 * The pipes to one Node process, with the messages of {@code src/serve/agent/protocol.ts}. The thread that asks does
 * the reading and writing itself: that is quicker, and works while a debugger has suspended all others.
 */
final class Channel {
  static final int PATIENCE_SECONDS = 30;

  private static final String GREETING = "@ready ";
  private static final int MOST_MESSAGE_BYTES = 1 << 28;
  private static final int MOST_OUTPUT_SHOWN = 2000;
  private static final long EXIT_SECONDS = 2;

  private final Process process;
  private final DataInputStream in;
  private final Thread watchdog = new Watchdog();
  /** Odd while a reply is due. The greeting is the first. */
  private volatile int step = 1;
  private volatile boolean fellSilent;

  private Channel(Process process) {
    this.process = process;
    in = new DataInputStream(process.getInputStream());
    watchdog.start();
  }

  /** Test frameworks look for threads that are left over in the test's own group. */
  static ThreadGroup systemThreads() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    return group;
  }

  /** Each part of the request is bytes or text. An exception means that the process is lost, and says how. */
  List<byte[]> exchange(List<Object> request) throws IOException {
    byte[] message = encode(request);
    step++;
    try {
      process.getOutputStream().write(message);
      process.getOutputStream().flush();
      int length = in.readInt();
      if (length < 0 || length > MOST_MESSAGE_BYTES) {
        throw new IOException("no message is that long");
      }
      byte[] reply = new byte[length];
      in.readFully(reply);
      step++;
      return decode(ByteBuffer.wrap(reply));
    } catch (IOException e) {
      throw new IOException(causeOfLoss(), e);
    }
  }

  boolean isInMidMessage() {
    return step % 2 == 1;
  }

  void close() {
    watchdog.interrupt();
    process.destroyForcibly();
    awaitExit();
  }

  private static byte[] encode(List<Object> request) {
    byte[][] parts = new byte[request.size()][];
    int size = 0;
    for (int i = 0; i < parts.length; i++) {
      Object part = request.get(i);
      parts[i] = part instanceof byte[] ? (byte[]) part : part.toString().getBytes(StandardCharsets.UTF_8);
      size += Integer.BYTES + parts[i].length;
    }
    ByteBuffer message = ByteBuffer.allocate(Integer.BYTES + size).putInt(size);
    for (byte[] part : parts) {
      message.putInt(part.length).put(part);
    }
    return message.array();
  }

  private static List<byte[]> decode(ByteBuffer message) {
    List<byte[]> parts = new ArrayList<>();
    while (message.hasRemaining()) {
      byte[] part = new byte[message.getInt()];
      message.get(part);
      parts.add(part);
    }
    return parts;
  }

  /** A version manager's wrapper may print lines of its own first. */
  private String readGreeting() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != '\n') {
        line.append((char) next);
      } else if (line.indexOf(GREETING) == 0) {
        step++;
        return line.substring(GREETING.length());
      } else {
        line.setLength(0);
      }
    }
    throw new EOFException();
  }

  private String causeOfLoss() {
    if (fellSilent) {
      return "it gave no answer for " + PATIENCE_SECONDS + " s";
    }
    String cause = awaitExit() ? "it ended with exit code " + process.exitValue() : "it broke off its answer";
    try {
      InputStream errors = process.getErrorStream();
      byte[] text = new byte[Math.min(errors.available(), MOST_OUTPUT_SHOWN)];
      int length = errors.read(text);
      String printed = new String(text, 0, Math.max(length, 0), StandardCharsets.UTF_8).trim();
      return printed.isEmpty() ? cause : cause + ", after it printed:" + System.lineSeparator() + printed;
    } catch (IOException e) {
      return cause;
    }
  }

  private boolean awaitExit() {
    try {
      return process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** The script behind the agent. */
  static final class Program implements Launcher.Program<Channel> {
    @Override
    public String script() {
      return "agent.js";
    }

    @Override
    public Channel start(ProcessBuilder command) throws IOException, ToolException {
      Channel channel = new Channel(command.start());
      String refusal;
      try {
        String version = channel.readGreeting();
        if (Nodes.isNewEnough(version)) {
          return channel;
        }
        refusal = "it is version " + version;
      } catch (IOException e) {
        refusal = channel.causeOfLoss();
      }
      channel.close();
      throw new ToolException(refusal);
    }
  }

  /** Ends a process that does not answer. It counts its own naps, so time under a breakpoint does not count. */
  private final class Watchdog extends Thread {
    Watchdog() {
      super(systemThreads(), "notnull-watchdog");
      setDaemon(true);
      setContextClassLoader(null);
    }

    @Override
    public void run() {
      try {
        for (int silent = 0; silent < PATIENCE_SECONDS; ) {
          int before = step;
          Thread.sleep(1000);
          silent = step == before && isInMidMessage() ? silent + 1 : 0;
        }
        fellSilent = true;
        process.destroyForcibly();
      } catch (InterruptedException expected) {
        // The channel is closed.
      }
    }
  }
}
