package notnull.core;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Spares a request whose result is already in place, for a build tool that does not do so itself. One
 * object serves one build.
 *
 * <p>A stamp is a file with these lines: the tool's identity, the request, the state of its classes, a line
 * {@code state <value> <path>} for each watched path, and the reply's lines that last, down to {@code settled}. It
 * is removed before a run and written after a good one. One that is cut short lacks its last line, and is ignored.
 */
public final class Stamps {
  private final SharedTool tool;
  /** What a module depends on is finished before it starts, so its state is taken once for all modules. */
  private final Map<Path, FileState> finished = new ConcurrentHashMap<>();
  private final Set<Path> visited = ConcurrentHashMap.newKeySet();

  public Stamps(SharedTool tool) {
    this.tool = tool;
  }

  /** Runs a request and logs its output, unless the stamp shows that it would change nothing. */
  public CheckedClasses run(Request request, Host host, File stampFile) throws ToolException {
    Path stamp = stampFile.toPath();
    if (!visited.add(stamp)) {
      // The build passes over its modules a second time.
      finished.clear();
    }
    CheckedClasses recalled = recall(stamp, request);
    if (recalled != null) {
      recalled.reply().deliver(host.log());
      return recalled;
    }
    forget(stamp);
    long started = System.currentTimeMillis();
    CheckedClasses checked = CheckedClasses.ask(tool, request, host);
    if (checked.reply().settled() != null && checked.state() != null) {
      try {
        write(stamp, request, checked, started);
      } catch (IOException | InvalidPathException e) {
        host.log().debug("notnull: the next build will run the tool again: " + e);
      }
    }
    return checked;
  }

  private static String head(Request request, FileState classes) {
    return Bundle.identity() + "\n" + request.toJson() + "\n" + classes.value() + "\n";
  }

  /** Null unless the stamp is whole and still holds. */
  private CheckedClasses recall(Path stamp, Request request) {
    try {
      String text = Files.exists(stamp) ? new String(Files.readAllBytes(stamp), StandardCharsets.UTF_8) : "";
      if (!text.endsWith("\n")) {
        return null;
      }
      FileState classes = FileState.ofClasses(request);
      String head = head(request, classes);
      Reply reply = text.startsWith(head) ? replyIn(text.substring(head.length()), request) : null;
      return reply == null ? null : new CheckedClasses(tool, request, reply, classes);
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  private Reply replyIn(String lines, Request request) throws IOException {
    Reply reply = new Reply();
    for (String line : lines.split("\n")) {
      String[] parts = line.split(" ", line.startsWith("state ") ? 3 : 2);
      if (parts.length == 3 && !stateOf(Paths.get(parts[2]), request).value().equals(parts[1])) {
        return null;
      } else if (parts.length == 2) {
        reply.add(parts[0], parts[1]);
      }
    }
    reply.add("info", reply.settled());
    return reply.settled() == null ? null : reply;
  }

  private void write(Path stamp, Request request, CheckedClasses checked, long started) throws IOException {
    StringBuilder text = new StringBuilder(head(request, checked.state()));
    for (String name : checked.reply().watched()) {
      Path path = Paths.get(name);
      if (!request.paths().contains(path.toFile())) {
        FileState state = stateOf(path, request);
        if (state.newestMillis() > started) {
          throw new IOException(path + " changed while the tool ran");
        }
        appendState(text, path, state);
      }
    }
    text.append(checked.reply().toRemember());
    Files.createDirectories(stamp.getParent());
    Files.write(stamp, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static void appendState(StringBuilder text, Path path, FileState state) throws IOException {
    if (path.toString().indexOf('\n') >= 0) {
      throw new IOException("a stamp cannot hold a path with a line break");
    }
    text.append("state ").append(state.value()).append(' ').append(path).append('\n');
  }

  private FileState stateOf(Path path, Request request) throws IOException {
    if (!isFinished(path, request)) {
      return FileState.of(path);
    }
    FileState state = finished.get(path);
    if (state == null) {
      state = FileState.of(path);
      finished.put(path, state);
    }
    return state;
  }

  /** Jars and other modules' folders are. The module's own are still being written, and so may settings be. */
  private static boolean isFinished(Path path, Request request) {
    if (path.startsWith(request.folder().toPath())) {
      return false;
    }
    return path.toString().endsWith(".jar") || Files.isDirectory(path);
  }

  private static void forget(Path stamp) throws ToolException {
    try {
      Files.deleteIfExists(stamp);
    } catch (IOException e) {
      throw new ToolException("cannot remove " + stamp + ": " + e, e);
    }
  }
}
