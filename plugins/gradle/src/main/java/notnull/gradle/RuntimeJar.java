package notnull.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import notnull.core.Nodes;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.dsl.RepositoryHandler;
import org.gradle.api.artifacts.repositories.ArtifactRepository;
import org.gradle.api.initialization.Settings;
import org.gradle.api.initialization.dsl.ScriptHandler;
import org.gradle.api.invocation.Gradle;

/**
 * Resolves the runtime artifact, but only on a machine that may need it. Gradle calls this when a task first
 * wants the file, or when it stores the configuration. It resolves in its own project alone, since a task of
 * a parallel build holds no other project's lock.
 */
final class RuntimeJar implements Callable<Set<File>> {
  private final Project project;
  private final UserSettings settings;
  private final List<List<ArtifactRepository>> places = new ArrayList<>();
  private Set<File> found;

  /** The runtime lies beside the plugin, so it is first sought wherever {@code applying} can have that from. */
  RuntimeJar(Project project, Project applying, UserSettings settings) {
    this.project = project;
    this.settings = settings;
    for (Project each = applying; each != null; each = each.getParent()) {
      places.add(new ArrayList<>(each.getBuildscript().getRepositories()));
    }
    places.add(pluginRepositories(project.getGradle()));
    places.add(applying.getRepositories());
  }

  @Override
  public synchronized Set<File> call() {
    if (found == null) {
      found = isNeeded() ? resolve() : Collections.emptySet();
    }
    return found;
  }

  private boolean isNeeded() {
    return Nodes.runtimeCoordinates() != null
        && settings.values().get("node") == null
        && !project.getProviders().of(NodeOnPath.class, spec -> { }).get();
  }

  /** The build script's own dependencies are resolved by now, so its list of repositories is free to borrow. */
  private Set<File> resolve() {
    ScriptHandler script = project.getBuildscript();
    RepositoryHandler repositories = script.getRepositories();
    List<ArtifactRepository> own = new ArrayList<>(repositories);
    try {
      for (List<ArtifactRepository> place : places) {
        repositories.clear();
        repositories.addAll(place);
        Set<File> files = place.isEmpty() ? Collections.emptySet() : from(script);
        if (!files.isEmpty()) {
          return files;
        }
      }
      // No project can see where a convention plugin has the plugin from. This is where it is installed by default.
      repositories.clear();
      repositories.mavenLocal();
      Set<File> files = from(script);
      // A project without repositories uses those of dependencyResolutionManagement.
      return files.isEmpty() && project.getRepositories().isEmpty() ? fromProject() : files;
    } finally {
      repositories.clear();
      repositories.addAll(own);
    }
  }

  private static Set<File> from(ScriptHandler script) {
    return files(script.getConfigurations().detachedConfiguration(script.getDependencies().create(notation())));
  }

  private Set<File> fromProject() {
    return files(project.getConfigurations().detachedConfiguration(project.getDependencies().create(notation())));
  }

  private static String notation() {
    return Nodes.runtimeCoordinates() + "@jar";
  }

  private static Set<File> files(Configuration runtime) {
    // Metadata that was written on a machine with Node lacks the runtime. The plugin, which is verified, holds
    // the checksum of the one file that it takes from this jar.
    runtime.getResolutionStrategy().disableDependencyVerification();
    return runtime.getIncoming().artifactView(view -> view.setLenient(true)).getFiles().getFiles();
  }

  /** Those of {@code pluginManagement}. Scripts reach them as {@code gradle.settings}, which no interface declares. */
  private static List<ArtifactRepository> pluginRepositories(Gradle gradle) {
    try {
      Settings declared = (Settings) gradle.getClass().getMethod("getSettings").invoke(gradle);
      return new ArrayList<>(declared.getPluginManagement().getRepositories());
    } catch (ReflectiveOperationException e) {
      return Collections.emptyList();
    }
  }
}
