package notnull.core;

import java.util.ArrayList;
import java.util.List;

/** The tool's answer to one request. Nothing of it is logged until it is complete, so a retry repeats no line. */
final class Reply {
  private final List<String> infos = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final List<String> watched = new ArrayList<>();
  private String settled;
  private String left;
  private String caution;
  private String unfit;

  void add(String kind, String text) {
    switch (kind) {
      case "info":
        infos.add(text);
        break;
      case "warning":
        warnings.add(text);
        break;
      case "error":
        errors.add(text);
        break;
      case "watch":
        watched.add(text);
        break;
      case "settled":
        settled = text;
        break;
      case "left":
        left = text;
        break;
      case "caution":
        caution = text;
        break;
      case "unfit":
        unfit = text;
        break;
      default:
        break;
    }
  }

  /** Logs the reply, and throws if it has errors. */
  void deliver(BuildLog log) throws ToolException {
    for (String line : infos) {
      log.info(line);
    }
    for (String line : warnings) {
      log.warning(line);
    }
    requireSuccess();
  }

  void requireSuccess() throws ToolException {
    if (!errors.isEmpty()) {
      throw new ToolException(String.join(System.lineSeparator(), errors));
    }
  }

  /** What a build that is spared the request must still know, as lines of a kind and a text. */
  String toRemember() {
    StringBuilder lines = new StringBuilder();
    warnings.forEach(warning -> lines.append(line("warning", warning)));
    return lines + line("caution", caution) + line("unfit", unfit) + line("settled", settled);
  }

  /** Whether the tool left classes of that total size. True too when it does not say, as after a failure. */
  boolean mayHaveLeft(long bytes) {
    return left == null || Long.parseLong(left) == bytes;
  }

  /** A warning for a build that packages the classes, or null. */
  String caution() {
    return caution;
  }

  /** Why the classes must not be packaged, or null. */
  String unfit() {
    return unfit;
  }

  /** The files and folders, besides its paths, that decided the result. */
  List<String> watched() {
    return watched;
  }

  /** What to log in place of a second run while nothing changes. Null when the run must be repeated. */
  String settled() {
    return settled;
  }

  private static String line(String kind, String text) {
    return text == null ? "" : kind + " " + text + "\n";
  }
}
