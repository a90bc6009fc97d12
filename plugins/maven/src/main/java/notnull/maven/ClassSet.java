package notnull.maven;

import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import notnull.core.ClassFolders;
import notnull.core.Request;
import notnull.core.ToolException;
import org.apache.maven.model.Build;
import org.apache.maven.project.MavenProject;

/** A module's main classes or its test classes, and what Maven knows about them. */
enum ClassSet {
  MAIN("classes", "instrument"),
  TEST("test-classes", "tests-instrument");

  private final String label;
  private final String goal;

  ClassSet(String label, String goal) {
    this.label = label;
    this.goal = goal;
  }

  /** The goal that checks these classes. */
  String goal() {
    return goal;
  }

  /** Under {@code target}, so that {@code clean} forgets old notes. */
  static File records(MavenProject project) {
    return new File(project.getBuild().getDirectory(), "notnull-records");
  }

  File folder(MavenProject project) {
    Build build = project.getBuild();
    return new File(this == MAIN ? build.getOutputDirectory() : build.getTestOutputDirectory());
  }

  File stamp(MavenProject project) {
    return stateFile(project, "stamp");
  }

  List<String> sourceRoots(MavenProject project) {
    return this == MAIN ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
  }

  /** Where the tool remembers which settings the checks in a woven class come from. */
  File history(MavenProject project) {
    return stateFile(project, "history");
  }

  File stateFile(MavenProject project, String ending) {
    return new File(project.getBuild().getDirectory(), "notnull/" + label + "." + ending);
  }

  Set<Path> foreign(MavenProject project) throws ToolException {
    return new ForeignClasses(project, this).all();
  }

  boolean hasClasses(MavenProject project) throws ToolException {
    return ClassFolders.hasClasses(folder(project), foreign(project));
  }

  /** Adds the source roots and the folder for notes. A root under {@code target} is generated. */
  Request describe(MavenProject project, Request request) throws ToolException {
    List<String> written = new ArrayList<>();
    List<String> generated = new ArrayList<>();
    for (String root : sourceRoots(project)) {
      boolean underTarget = Paths.get(root).normalize().startsWith(project.getBuild().getDirectory());
      (underTarget ? generated : written).add(root);
    }
    return request
        .leaveOut(foreign(project))
        .with("sources", written)
        .with("generated", generated)
        .with("records", records(project));
  }
}
