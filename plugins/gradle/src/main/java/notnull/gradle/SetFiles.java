package notnull.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import notnull.core.ClassFolders;
import org.gradle.api.Project;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.AbstractCompile;

/** The sources and the classpath of one compile task. */
final class SetFiles {
  private final FileCollection roots;
  private final File usualSources;
  private final FileCollection classpath;
  private final FileCollection modules;
  private final List<File> gradleHomes = new ArrayList<>();

  SetFiles(SourceSet set, AbstractCompile task) {
    Project project = task.getProject();
    roots = set.getAllJava().getSourceDirectories();
    usualSources = project.file("src/" + set.getName());
    classpath = project.files((Callable<FileCollection>) task::getClasspath);
    modules = project.getConfigurations().getByName(set.getCompileClasspathConfigurationName()).getIncoming()
        .artifactView(view -> view.lenient(true).componentFilter(ModuleComponentIdentifier.class::isInstance))
        .getFiles();
    gradleHomes.add(project.getGradle().getGradleUserHomeDir());
    gradleHomes.add(project.getGradle().getGradleHomeDir());
    gradleHomes.removeIf(home -> home == null || project.getRootDir().toPath().startsWith(home.toPath()));
  }

  FileCollection roots() {
    return roots;
  }

  Set<File> classpath() {
    return classpath.getFiles();
  }

  /** Tells the jars that come from a repository or with Gradle from those that the build may have made. */
  Predicate<File> libraries() {
    Set<File> resolved = modules.getFiles();
    return file -> resolved.contains(file) || isBelow(gradleHomes, file.toPath());
  }

  /** Sources that the task does not compile, but by which the tool takes a generated class for a written one. */
  List<File> namesakes() throws IOException {
    Set<File> compiled = roots.getFiles();
    List<File> files = new ArrayList<>();
    File[] folders = usualSources.listFiles(folder -> !isBelow(compiled, folder.toPath()));
    for (File folder : folders == null ? new File[0] : folders) {
      ClassFolders.search(folder.toPath(), (file, attributes) -> {
        if (file.toString().endsWith(".java") && !isBelow(compiled, file)) {
          files.add(file.toFile());
        }
        return false;
      });
    }
    files.sort(null);
    return files;
  }

  private static boolean isBelow(Iterable<File> folders, Path file) {
    for (File folder : folders) {
      if (file.startsWith(folder.toPath())) {
        return true;
      }
    }
    return false;
  }
}
