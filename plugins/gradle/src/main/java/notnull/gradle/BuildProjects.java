package notnull.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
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

  private static final String LIST = "notnullProjects";

  private final Provider<List<Map<String, Object>>> descriptions;

  BuildProjects(Project project) {
    List<Supplier<Map<String, Object>>> all = listOf(project.getGradle());
    descriptions = project.provider(() -> all.stream().map(Supplier::get).collect(Collectors.toList()));
  }

  static void add(Project project, ProjectTool tool, Supplier<Collection<File>> classes) {
    listOf(project.getGradle()).add(() -> {
      UserSettings settings = tool.settings();
      Map<String, Object> description = new LinkedHashMap<>();
      description.put("folders", settings.folders());
      description.put("outerFolders", settings.outerFolders());
      description.put("block", settings.plainBlock());
      description.put("classes", classes.get());
      description.put("records", new File(tool.buildFolder(), ProjectTool.RECORDS));
      description.put("isRecording", settings.namedFiles().isRecording());
      description.put(BUILT_FOR_AGENT, tool.isInAgentMode() ? tool.buildFolder() : null);
      return description;
    });
  }

  /** As the member {@code projects} of a request. */
  List<Map<String, Object>> all() {
    return descriptions.get();
  }

  boolean anyRecords() {
    return all().stream().anyMatch(project -> (Boolean) project.get("isRecording"));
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
  private static List<Supplier<Map<String, Object>>> listOf(Gradle build) {
    if (build.getParent() != null) {
      return listOf(build.getParent());
    }
    ExtraPropertiesExtension shared = build.getExtensions().getExtraProperties();
    synchronized (shared) {
      if (!shared.has(LIST)) {
        shared.set(LIST, new CopyOnWriteArrayList<>());
      }
      return (List<Supplier<Map<String, Object>>>) shared.get(LIST);
    }
  }
}
