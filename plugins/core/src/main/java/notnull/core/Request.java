package notnull.core;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** One command for the tool, with all that it needs. {@code src/serve/protocol.ts} describes each member. */
public final class Request {
  /** The variable that switches the checks off. */
  public static final String SWITCH_VARIABLE = "NOTNULL_INSTRUMENT";
  /** The property that does so in the se.eris plugin. */
  public static final String ERIS_SWITCH = "se.eris.notnull.instrument";
  /** Each setting is a property too, with this in front of its key. */
  public static final String PROPERTY_PREFIX = "notnull.";

  /** The variable that tells recording classes where to put their notes. */
  static final String RECORDS_VARIABLE = "NOTNULL_RECORDS";

  private static final List<String> VARIABLES = Arrays.asList(SWITCH_VARIABLE, RECORDS_VARIABLE);
  private static final List<String> OFF = Arrays.asList("false", "0", "no", "off");

  private final Map<String, Object> members = new LinkedHashMap<>();
  private final List<Map<String, Object>> settings = new ArrayList<>();
  private final Set<Path> leftOut = new TreeSet<>();
  private final List<File> paths;
  private final List<File> folders;
  private String node;
  private boolean switchedOff;
  private boolean agentMode;

  /** The folders are the module's own, then those of the projects around it, and the root's last. */
  public Request(String command, Collection<File> paths, List<File> folders) {
    this.paths = new ArrayList<>(paths);
    this.folders = folders;
    members.put("command", command);
    members.put("paths", this.paths);
    members.put("folders", folders);
    members.put("settings", settings);
  }

  /** Adds what the build knows, such as the classpath. */
  public Request with(String member, Object value) {
    members.put(member, value);
    return this;
  }

  /** Names class files below the paths that are not the compiler's, and that the tool must pass over. */
  public Request leaveOut(Collection<Path> files) {
    leftOut.addAll(files);
    return with("leftOut", leftOut);
  }

  /** Passes on the variables that the tool reads. The process outlives a build, so its own do not count. */
  public Request environment(Map<String, String> environment) {
    Map<String, String> passed = new LinkedHashMap<>();
    for (String name : VARIABLES) {
      passed.put(name, environment.get(name));
    }
    noteSwitch(environment.get(SWITCH_VARIABLE));
    return with("environment", passed);
  }

  /**
   * Adds a user's setting, which overrides earlier ones. Null stands for none.
   *
   * @param origin how the user wrote it, for error messages
   */
  public Request set(String key, Object value, String origin) {
    if (value == null) {
      return this;
    }
    if ("node".equals(key)) {
      node = value.toString().trim();
      return this;
    }
    if ("instrument".equals(key) || "enabled".equals(key)) {
      noteSwitch(value);
    }
    if ("mode".equals(key)) {
      agentMode = TestAgent.isMode(value);
    }
    Map<String, Object> setting = new LinkedHashMap<>();
    setting.put("key", key);
    setting.put("value", value);
    setting.put("origin", origin);
    settings.add(setting);
    return this;
  }

  /** The {@code node} setting, or null. A bare name is left for the system to look up. */
  public String node() {
    if (node == null || node.isEmpty()) {
      return null;
    }
    File file = new File(node);
    return file.isAbsolute() || file.getParent() == null ? node : new File(folder(), node).getPath();
  }

  /** Whether the module is one of several. */
  public boolean hasProjectsAround() {
    return folders.size() > 1;
  }

  File folder() {
    return folders.get(0);
  }

  List<File> paths() {
    return paths;
  }

  boolean leavesOut(Path file) {
    return leftOut.contains(file);
  }

  /** True when the build itself says off. The tool alone decides in the end, and reads the config file too. */
  public boolean isSwitchedOff() {
    return switchedOff;
  }

  /** Whether the classes are to stay as they are, and get their checks in the tests' JVMs. */
  public boolean usesAgent() {
    return agentMode && !switchedOff;
  }

  public String toJson() {
    return Json.of(members);
  }

  private void noteSwitch(Object value) {
    switchedOff |= value != null && OFF.contains(value.toString().trim().toLowerCase(Locale.ROOT));
  }
}
