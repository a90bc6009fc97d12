package notnull.agent;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import notnull.core.ConfigScan;
import notnull.core.Request;

/** What a config file shows without the tool. */
final class Glance {
  static final Glance NO_FILE = new Glance(false, false);
  /** The tool is to say what is wrong with it. */
  static final Glance UNREADABLE = new Glance(false, true);

  final boolean isOff;
  final boolean namesJars;

  private Glance(boolean isOff, boolean namesJars) {
    this.isOff = isOff;
    this.namesJars = namesJars;
  }

  static Glance of(File config) {
    String text;
    try {
      text = ConfigScan.textOf(config);
    } catch (IOException e) {
      return UNREADABLE;
    }
    boolean namesJars = false;
    Request request = new Request("", Collections.<File>emptyList(), Collections.<File>emptyList());
    if (text.contains("\"jar") || text.contains("\"instrument\"") || text.contains("\"enabled\"")) {
      for (Map.Entry<String, List<String>> setting : ConfigScan.strings(text).entrySet()) {
        // A slip such as "jar" counts too, so that the tool gets to point it out.
        namesJars |= setting.getKey().startsWith("jar");
        for (String value : setting.getValue()) {
          request.set(setting.getKey(), value, "");
        }
      }
    }
    return new Glance(request.isSwitchedOff(), namesJars);
  }
}
