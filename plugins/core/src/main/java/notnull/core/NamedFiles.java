package notnull.core;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The files that a project's settings and its config file name. It errs on the side of too many. */
public final class NamedFiles {
  private static final String CONFIG_FILE = "notnull.config.json";
  private static final String KNOWN_FILE = "notnull-known.txt";

  private final List<File> folders;
  private final List<File> outerFolders;
  private final Map<String, Object> settings;
  private final File config;
  private final Map<String, List<String>> configured;

  /** The folders are as in a request: the module's and those around it, and the roots of including builds. */
  public NamedFiles(List<File> folders, List<File> outerFolders, Map<String, Object> settings) {
    this.folders = folders;
    this.outerFolders = outerFolders;
    this.settings = settings;
    config = inEach(folders, "config", CONFIG_FILE).stream().filter(File::isFile).findFirst().orElse(null);
    configured = scan(config);
  }

  /** The config file, and all that can be the known file. */
  public List<File> read() {
    List<File> files = new ArrayList<>(inEach(folders, "known", KNOWN_FILE));
    if (config != null) {
      files.add(config);
    }
    for (String name : inConfig("known")) {
      files.add(resolve(config.getParentFile(), name));
    }
    files.addAll(inEach(outerFolders, "known", KNOWN_FILE));
    for (File folder : outerFolders) {
      for (String name : scan(new File(folder, CONFIG_FILE)).getOrDefault("known", Collections.emptyList())) {
        files.add(resolve(folder, name));
      }
    }
    return files;
  }

  /** The folders and jars of the setting {@code classpath}. */
  public List<File> classpath() throws IOException {
    List<File> entries = paths("classpath");
    for (File entry : new ArrayList<>(entries)) {
      Set<File> jars = new TreeSet<>();
      ClassFolders.search(entry.toPath(), (file, attributes) -> {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
          jars.add(file.toFile());
        }
        return false;
      });
      entries.addAll(jars);
    }
    return entries;
  }

  /** Whether the bodies of other projects' methods can decide a check. */
  public boolean keepsOwnChecks() {
    Object value = settings.get("keepOwnChecks");
    return value == null ? configured.containsKey("keepOwnChecks") : !"false".equals(value.toString());
  }

  /** The tool makes a config file's paths absolute, and writes this one into the classes. */
  public boolean recordsInThisCheckout() {
    return isRecording() && !inConfig("records").isEmpty();
  }

  public boolean isRecording() {
    Object policy = settings.get("onNull");
    return policy == null ? inConfig("onNull").contains("record") : "record".equals(policy.toString().trim());
  }

  private List<String> inConfig(String key) {
    return configured.getOrDefault(key, Collections.emptyList());
  }

  private List<File> inEach(List<File> places, String key, String usualName) {
    List<File> files = new ArrayList<>();
    for (File folder : places) {
      files.add(resolve(folder, settings.getOrDefault(key, usualName).toString()));
    }
    return files;
  }

  /** What a setting and the config file list under one key. */
  public List<File> paths(String key) {
    List<File> files = new ArrayList<>();
    Object value = settings.get(key);
    if (value instanceof Iterable) {
      for (Object item : (Iterable<?>) value) {
        files.add(item instanceof File ? (File) item : beforeWildcard(folders.get(0), item.toString()));
      }
    } else if (value != null) {
      addListed(files, folders.get(0), value.toString());
    }
    for (String list : inConfig(key)) {
      addListed(files, config.getParentFile(), list);
    }
    return files;
  }

  private static void addListed(List<File> files, File folder, String list) {
    for (String item : list.split("[," + File.pathSeparator + "]")) {
      if (!item.trim().isEmpty()) {
        files.add(beforeWildcard(folder, item));
      }
    }
  }

  /** A path with a wildcard counts as the whole folder before it. */
  private static File beforeWildcard(File folder, String path) {
    return resolve(folder, path.trim().replaceFirst("\\*.*", ""));
  }

  private static File resolve(File folder, String name) {
    File file = new File(name.replace('\\', '/'));
    return file.isAbsolute() ? file : new File(folder, file.getPath());
  }

  private static Map<String, List<String>> scan(File file) {
    try {
      return file != null && file.isFile() ? ConfigScan.strings(ConfigScan.textOf(file)) : Collections.emptyMap();
    } catch (IOException e) {
      throw new UncheckedIOException("notnull: cannot read " + file + ": " + e, e);
    }
  }
}
