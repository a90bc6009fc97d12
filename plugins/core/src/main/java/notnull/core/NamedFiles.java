package notnull.core;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The files that a project's settings and its config file name. It errs on the side of too many. */
public final class NamedFiles {
  private final List<File> folders;
  private final Map<String, Object> settings;
  private final File config;
  private final Map<String, List<String>> configured;

  /** The folders are the module's own, then those of the projects around it. */
  public NamedFiles(List<File> folders, Map<String, Object> settings) throws IOException {
    this.folders = folders;
    this.settings = settings;
    config = inEachFolder("config", "notnull.config.json").stream().filter(File::isFile).findFirst().orElse(null);
    configured = config == null ? Collections.emptyMap() : ConfigScan.strings(text(config));
  }

  /** Those whose contents the tool may read. */
  public List<File> read() {
    List<File> files = new ArrayList<>(inEachFolder("known", "notnull-known.txt"));
    if (config != null) {
      files.add(config);
    }
    for (String name : inConfig("known")) {
      files.add(resolve(config.getParentFile(), name));
    }
    files.addAll(paths("classpath"));
    return files;
  }

  public List<File> generatedRoots() {
    return paths("generated");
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

  private List<File> inEachFolder(String key, String usualName) {
    List<File> files = new ArrayList<>();
    for (File folder : folders) {
      files.add(resolve(folder, settings.getOrDefault(key, usualName).toString()));
    }
    return files;
  }

  private List<File> paths(String key) {
    List<File> files = new ArrayList<>();
    Object value = settings.get(key);
    if (value instanceof Collection) {
      for (Object item : (Collection<?>) value) {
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

  /** Windows PowerShell writes UTF-16, which starts with one of these two bytes. */
  private static String text(File file) throws IOException {
    byte[] bytes = Files.readAllBytes(file.toPath());
    boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }
}
