package notnull.gradle;

import java.io.File;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import notnull.core.Request;
import notnull.core.TestAgent;
import notnull.core.ToolException;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.Directory;
import org.gradle.api.file.FileCollection;
import org.gradle.api.logging.Logging;
import org.gradle.api.provider.Provider;

/** The tool as one project's tasks use it. */
final class ProjectTool {
  static final String RECORDS = "notnull-records";

  private final UserSettings settings;
  private final Provider<ToolService> service;
  private final FileCollection runtime;
  private final Provider<Directory> buildFolder;

  /** {@code applying} is the project that applied the plugin, which the root of a build need not have done. */
  ProjectTool(Project project, Project applying, UserSettings settings) {
    this.settings = settings;
    // Projects that each load the plugin for themselves cannot share an object of one of its classes.
    String name = "notnull-" + Integer.toHexString(System.identityHashCode(ToolService.class));
    service = project.getGradle().getSharedServices().registerIfAbsent(name, ToolService.class, spec -> { });
    runtime = project.files(new RuntimeJar(project, applying, settings));
    buildFolder = project.getLayout().getBuildDirectory();
  }

  UserSettings settings() {
    return settings;
  }

  File buildFolder() {
    return buildFolder.get().getAsFile();
  }

  /** Relative, since it is written into classes that the build cache may hand to another checkout. */
  String records() {
    return settings.portable(new File(buildFolder(), RECORDS));
  }

  ClasspathSummaries summaries() {
    return service.get().summaries();
  }

  Map<String, String> settingsChecksums() {
    return service.get().settingsChecksums();
  }

  void register(Task task) {
    task.usesService(service);
  }

  Request request(String command, Collection<File> paths) {
    Request request =
        new Request(command, paths, settings.folders())
            .environment(System.getenv())
            .with("outerFolders", settings.outerFolders())
            .with("buildTool", "gradle")
            .with("records", records())
            .with("reports", new File(buildFolder(), "reports/notnull"));
    settings.forEach(request::set);
    return request;
  }

  void warmUp(Request request, Task task) {
    service.get().tool().warmUp(request.node(), host(task));
  }

  void run(Request request, Task task) {
    try {
      service.get().tool().run(request, host(task));
    } catch (ToolException e) {
      throw new GradleException(e.getMessage(), e.getCause());
    }
  }

  boolean isInAgentMode() {
    return TestAgent.isMode(settings.values().get("mode"));
  }

  List<String> agentArguments(File list, List<String> lines) {
    try {
      GradleHost host = new GradleHost(Logging.getLogger(ProjectTool.class), runtime.getFiles());
      return TestAgent.arguments(list, lines, request("instrument", Collections.emptyList()).node(), host);
    } catch (ToolException e) {
      throw new GradleException("notnull: " + e.getMessage(), e.getCause());
    }
  }

  private GradleHost host(Task task) {
    return new GradleHost(task.getLogger(), runtime.getFiles());
  }
}
