package notnull.gradle;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import notnull.core.NamedFiles;
import notnull.core.Request;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ProviderFactory;

/** A project's block and the Gradle properties. It holds no project, so the configuration cache can store it. */
final class UserSettings {
  private static final String TESTS = "tests";
  /** The off switches of the se.eris plugin and of the script {@code notnull.gradle}. */
  private static final List<String> OTHER_SWITCHES = Arrays.asList(Request.ERIS_SWITCH, "notnullEnabled");

  private final Supplier<Map<String, Object>> block;
  private final Provider<Boolean> tests;
  private final Provider<Map<String, String>> properties;
  private final Map<String, Provider<String>> switches = new LinkedHashMap<>();
  private final List<File> folders = new ArrayList<>();
  private final Provider<List<File>> outerFolders;

  UserSettings(Project project, Supplier<Map<String, Object>> block, Provider<Boolean> tests) {
    this.block = block;
    this.tests = tests;
    outerFolders = project.provider(() -> rootsAround(project.getGradle()));
    ProviderFactory providers = project.getProviders();
    properties = providers.gradlePropertiesPrefixedBy(Request.PROPERTY_PREFIX);
    for (String name : OTHER_SWITCHES) {
      switches.put("-P" + name, providers.gradleProperty(name));
    }
    for (String name : Arrays.asList(Request.ERIS_SWITCH, Request.PROPERTY_PREFIX + "instrument")) {
      switches.put("-D" + name, providers.systemProperty(name));
    }
    for (Project each = project; each != null; each = each.getParent()) {
      folders.add(each.getProjectDir());
    }
  }

  /** The project's folder, then those of the projects around it. */
  List<File> folders() {
    return folders;
  }

  /** The roots of the builds that include this one, the outermost last. */
  List<File> outerFolders() {
    return outerFolders.get();
  }

  /** Each key that is set, with the value that counts. A collection of files is not resolved for this. */
  Map<String, Object> values() {
    Map<String, Object> values = new TreeMap<>();
    forEachUnresolved((key, value, origin) -> values.put(key, value));
    return values;
  }

  /** The block without its collections of files, which only the project's own tasks may resolve. */
  Map<String, Object> plainBlock() {
    Map<String, Object> values = new LinkedHashMap<>(block.get());
    values.values().removeIf(value -> value == null || value instanceof FileCollection);
    return values;
  }

  NamedFiles namedFiles() {
    return new NamedFiles(folders, outerFolders(), values());
  }

  boolean checksTests() {
    String property = properties.get().get(Request.PROPERTY_PREFIX + TESTS);
    if (property == null) {
      return tests.getOrElse(false);
    }
    if (!Arrays.asList("", "true", "false").contains(property)) {
      throw new GradleException("notnull: -Pnotnull.tests: \"" + property + "\" is neither true nor false");
    }
    return !"false".equals(property);
  }

  /** In rising order of precedence. */
  void forEach(Listener listener) {
    forEachUnresolved((key, value, origin) -> {
      if (!(value instanceof FileCollection)) {
        listener.hear(key, value, origin);
      } else if (!((FileCollection) value).isEmpty()) {
        listener.hear(key, ((FileCollection) value).getFiles(), origin);
      }
    });
  }

  private void forEachUnresolved(Listener listener) {
    for (Map.Entry<String, Object> setting : block.get().entrySet()) {
      Object value = setting.getValue();
      if (value != null) {
        boolean isInClasses = "records".equals(setting.getKey());
        listener.hear(setting.getKey(), isInClasses ? portable((File) value) : value, "notnull." + setting.getKey());
      }
    }
    for (Map.Entry<String, String> property : new TreeMap<>(properties.get()).entrySet()) {
      String key = property.getKey().substring(Request.PROPERTY_PREFIX.length());
      if (!TESTS.equals(key)) {
        listener.hear(key, property.getValue(), "-P" + property.getKey());
      }
    }
    for (Map.Entry<String, Provider<String>> other : switches.entrySet()) {
      if (other.getValue().isPresent()) {
        listener.hear("instrument", other.getValue().get(), other.getKey());
      }
    }
  }

  /** A path inside the build as seen from the project, which is the same in every checkout. */
  String portable(File file) {
    Path path = file.toPath().normalize();
    boolean inside = path.startsWith(folders.get(folders.size() - 1).toPath())
        || outerFolders().stream().anyMatch(root -> path.startsWith(root.toPath()));
    return (inside ? folders.get(0).toPath().relativize(path) : path).toString().replace(File.separatorChar, '/');
  }

  private static List<File> rootsAround(Gradle build) {
    List<File> roots = new ArrayList<>();
    try {
      for (Gradle outer = build.getParent(); outer != null; outer = outer.getParent()) {
        roots.add(outer.getRootProject().getProjectDir());
      }
    } catch (IllegalStateException expected) {
      // A build that supplies the outer one's plugins runs before that has any projects.
    }
    return roots;
  }

  /** Hears of one setting. */
  interface Listener {
    void hear(String key, Object value, String origin);
  }
}
