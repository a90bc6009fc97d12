package notnull.agent;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import notnull.core.Request;
import notnull.core.TestAgent;

/**
 * The agent's argument and the JVM's properties. It tells from them, and from a glance at the config files,
 * where the tool is sure to have nothing to do. All else is for the tool to decide.
 */
final class JvmSettings {
  private static final String CONFIG_FILE = "notnull.config.json";
  /** A folder of resources can be large. Its classes, if it has any, still start the tool when they load. */
  private static final int MOST_FOLDERS_SEARCHED = 100;

  private final File workingFolder = new File("").getAbsoluteFile();
  private final List<File> classpath;
  private final Request request;
  private final boolean isFromBuild;
  private final Map<File, Glance> nearest = new HashMap<>();
  private Glance named;
  private boolean namesJars;

  JvmSettings(String argument, List<File> classpath) {
    this.classpath = classpath;
    request =
        new Request("start", Collections.<File>emptyList(), Collections.singletonList(workingFolder))
            .environment(System.getenv())
            .with("classpath", classpath)
            .with("release", System.getProperty("java.specification.version").replace("1.8", "8"));
    isFromBuild = argument != null && argument.startsWith(TestAgent.FROM_BUILD);
    if (isFromBuild) {
      request.with("build", argument.substring(TestAgent.FROM_BUILD.length()));
    } else if (argument != null && !argument.isEmpty()) {
      set("config", argument, "the agent's argument");
    }
    for (String name : new TreeSet<>(System.getProperties().stringPropertyNames())) {
      if (name.startsWith(Request.PROPERTY_PREFIX)) {
        set(name.substring(Request.PROPERTY_PREFIX.length()), System.getProperty(name), "-D" + name);
      }
    }
    request.set("instrument", System.getProperty(Request.ERIS_SWITCH), "-D" + Request.ERIS_SWITCH);
    namesJars |= isFromBuild || glanceAt(workingFolder).namesJars;
    for (File entry : classpath) {
      namesJars |= entry.isDirectory() && glanceAt(entry).namesJars;
    }
  }

  Request request() {
    return request;
  }

  /** Whether to start the tool before the program, so that wrong settings stop it before it has done anything. */
  boolean isWorkLikely() {
    if (request.isSwitchedOff()) {
      return false;
    }
    for (File entry : classpath) {
      if (needOf(entry) == Need.ALL_CLASSES && (entry.isFile() || holdsClasses(entry))) {
        return true;
      }
    }
    return isFromBuild || named == Glance.UNREADABLE;
  }

  synchronized Need needOf(File place) {
    Glance config = glanceAt(place);
    if (!namesJars && !config.namesJars && !place.isDirectory()) {
      return Need.NONE;
    }
    // A jar may be named by another config file than its nearest one.
    boolean isOff = config.isOff && (named != null || !namesJars || place.isDirectory());
    return isOff || request.isSwitchedOff() ? Need.CHECKED_CLASSES : Need.ALL_CLASSES;
  }

  private void set(String key, String value, String origin) {
    request.set(key, value, origin);
    if ("config".equals(key)) {
      named = Glance.of(new File(value));
    }
    namesJars |= "jars".equals(key);
  }

  private Glance glanceAt(File place) {
    if (named != null || place == null || isFromBuild) {
      return named == null ? Glance.NO_FILE : named;
    }
    Glance glance = nearest.get(place);
    if (glance == null) {
      File config = new File(place, CONFIG_FILE);
      glance = config.exists() ? Glance.of(config) : glanceAt(place.getParentFile());
      nearest.put(place, glance);
    }
    return glance;
  }

  private static boolean holdsClasses(File folder) {
    Deque<File> pending = new ArrayDeque<>();
    pending.push(folder);
    for (int count = 0; count < MOST_FOLDERS_SEARCHED && !pending.isEmpty(); count++) {
      File[] files = pending.pop().listFiles();
      for (File file : files == null ? new File[0] : files) {
        if (file.getName().endsWith(".class")) {
          return true;
        } else if (file.isDirectory()) {
          pending.push(file);
        }
      }
    }
    return false;
  }
}
