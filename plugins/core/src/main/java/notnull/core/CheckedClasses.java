package notnull.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/** The classes of an {@code instrument} request as the tool left them, which a build may since have replaced. */
public final class CheckedClasses {
  private static final int ATTEMPTS = 3;

  private final SharedTool tool;
  private final Request request;
  private Reply reply;
  /** Null when the classes kept changing while the tool ran. */
  private FileState state;
  private boolean cautioned;

  CheckedClasses(SharedTool tool, Request request, Reply reply, FileState state) {
    this.tool = tool;
    this.request = request;
    this.reply = reply;
    this.state = state;
  }

  /** Runs the request and logs its output. */
  static CheckedClasses ask(SharedTool tool, Request request, Host host) throws ToolException {
    CheckedClasses checked = new CheckedClasses(tool, request, tool.ask(request, host), null);
    checked.reply.deliver(host.log());
    checked.settle(host);
    return checked;
  }

  /**
   * Has the last word before packaging. Classes that were replaced get their checks again, and where that
   * cannot be done, this throws.
   *
   * @param isOwn whether a class that has appeared since is the module's, and not one unpacked from a library
   * @param activity says what the build did at a time in milliseconds, such as "while jacoco:restore ran". The
   *     time 0 stands for an earlier build.
   * @return whether anything had changed
   */
  public boolean confirm(Host host, Predicate<Path> isOwn, LongFunction<String> activity) throws ToolException {
    FileState now = stateNow();
    boolean changed = state == null || !state.value().equals(now.value());
    String when = activity.apply(changed ? now.newestMillis() : 0);
    String cause = "classes in " + request.paths().get(0) + " changed " + when;
    if (changed) {
      Set<Path> foreign = new HashSet<>(now.classes());
      foreign.removeIf(file -> state == null || state.classes().contains(file) || isOwn.test(file));
      reply = tool.ask(request.leaveOut(foreign).with("beforePackaging", true), host);
      if (reply.unfit() == null) {
        host.log().info("notnull: " + cause + ", so the tool runs again before they are packaged");
      }
      reply.deliver(host.log());
      settle(host);
    }
    if (state == null) {
      throw new ToolException("notnull: " + cause + ", and they keep changing; stop whatever else compiles into"
          + " that folder, such as an IDE, and build again");
    }
    if (reply.unfit() != null) {
      throw new ToolException(reply.unfit() + " (" + cause + ")");
    }
    if (records() && !cautioned) {
      host.log().warning(reply.caution());
      cautioned = true;
    }
    return changed;
  }

  /** Whether the settings ask for checks that record. */
  public boolean records() {
    return reply.caution() != null;
  }

  /** The class files that were confirmed. */
  public Set<Path> files() {
    return state.classes();
  }

  Reply reply() {
    return reply;
  }

  FileState state() {
    return state;
  }

  /**
   * Takes the state of the classes. An IDE may have written one while the tool ran. Then their size is not what
   * the tool left, and it is asked again, until that fits or a whole run passes without a change.
   */
  private void settle(Host host) throws ToolException {
    state = stateNow();
    for (int attempt = 1; !reply.mayHaveLeft(state.classBytes()); attempt++) {
      if (attempt == ATTEMPTS) {
        state = null;
        return;
      }
      String before = state.value();
      reply = tool.ask(request, host);
      reply.requireSuccess();
      state = stateNow();
      if (state.value().equals(before)) {
        return;
      }
    }
  }

  private FileState stateNow() throws ToolException {
    try {
      return FileState.ofClasses(request);
    } catch (IOException e) {
      throw new ToolException("cannot read " + request.paths().get(0) + ": " + e, e);
    }
  }
}
