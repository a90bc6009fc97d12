package notnull.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.invocation.Gradle;
import org.gradle.api.plugins.ExtraPropertiesExtension;
import org.gradle.api.provider.Provider;

/**
 * The projects that apply the plugin, in a build and in those that it includes. Each of them may have loaded the
 * plugin's classes for itself, so they describe themselves with the JDK's types alone.
 */
final class BuildProjects {
  /** The member that holds the build folder of a project that leaves its classes to the agent. */
  static final String BUILT_FOR_AGENT = "builtForAgent";

  private static final String DESCRIPTIONS = "notnullProjects";
  /** A list of its own, since every archive asks, and a build may have hundreds of projects. */
  private static final String RECORDING = "notnullRecording";

  private final Provider<List<Map<String, Object>>> descriptions;

  BuildProjects(Project project) {
    List<Supplier<Map<String, Object>>> all = listOf(project.getGradle(), DESCRIPTIONS);
    descriptions = project.provider(() -> all.stream().map(Supplier::get).collect(Collectors.toList()));
  }

  static void add(Project project, ProjectTool tool, Supplier<Collection<File>> classes) {
    AtomicReference<Boolean> records = new AtomicReference<>();
    listOf(project.getGradle(), RECORDING).add(
        () -> records.updateAndGet(known -> known == null ? tool.settings().namedFiles().isRecording() : known));
    listOf(project.getGradle(), DESCRIPTIONS).add(() -> {
      UserSettings settings = tool.settings();
      Map<String, Object> description = new LinkedHashMap<>();
      description.put("folders", settings.folders());
      description.put("outerFolders", settings.outerFolders());
      description.put("block", settings.plainBlock());
      description.put("classes", classes.get());
      description.put("records", new File(tool.buildFolder(), ProjectTool.RECORDS));
      description.put(BUILT_FOR_AGENT, tool.isInAgentMode() ? tool.buildFolder() : null);
      return description;
    });
  }

  /** As the member {@code projects} of a request. */
  List<Map<String, Object>> all() {
    return descriptions.get();
  }

  /** Whether any of them asks for checks that record. */
  static Provider<Boolean> anyRecords(Project project) {
    List<Supplier<Boolean>> all = listOf(project.getGradle(), RECORDING);
    return project.provider(() -> all.stream().anyMatch(Supplier::get));
  }

  /** What the blocks of all the projects in a build agree on, and over that the block of its root. */
  @SuppressWarnings("unchecked")
  Map<String, Object> blockFor(File root) {
    List<Map<String, Object>> below = new ArrayList<>();
    Map<String, Object> own = new LinkedHashMap<>();
    for (Map<String, Object> project : all()) {
      List<File> folders = (List<File>) project.get("folders");
      Map<String, Object> block = (Map<String, Object>) project.get("block");
      if (folders.size() == 1 && folders.contains(root)) {
        own.putAll(block);
      } else if (folders.get(folders.size() - 1).equals(root)) {
        below.add(block);
      }
    }
    Map<String, Object> agreed = new LinkedHashMap<>();
    below.stream().findFirst().ifPresent(agreed::putAll);
    below.forEach(block -> agreed.entrySet().retainAll(block.entrySet()));
    agreed.putAll(own);
    return agreed;
  }

  @SuppressWarnings("unchecked")
  private static <T> List<Supplier<T>> listOf(Gradle build, String name) {
    if (build.getParent() != null) {
      return listOf(build.getParent(), name);
    }
    ExtraPropertiesExtension shared = build.getExtensions().getExtraProperties();
    synchronized (shared) {
      if (!shared.has(name)) {
        shared.set(name, new CopyOnWriteArrayList<>());
      }
      return (List<Supplier<T>>) shared.get(name);
    }
  }
}
