package notnull.maven;

import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import notnull.core.ClassFolders;
import notnull.core.Request;
import notnull.core.ToolException;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** A module's main classes or its test classes, and what Maven knows about them. */
enum ClassSet {
  MAIN("classes", "instrument"),
  TEST("test-classes", "tests-instrument");

  private static final String CLASS_ENDING = "(\\$[^/\\\\]*)?\\.class$";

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
    return new File(project.getBuild().getDirectory(), "notnull/" + label + ".stamp");
  }

  List<String> sourceRoots(MavenProject project) {
    return this == MAIN ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
  }

  /** Where the tool remembers which settings the checks in a woven class come from. */
  File history(MavenProject project) {
    return new File(project.getBuild().getDirectory(), "notnull/" + label + ".history");
  }

  /** Whether a class in the folder has a source file of its name. */
  boolean hasSource(MavenProject project, Path classFile) {
    String source = folder(project).toPath().relativize(classFile).toString().replaceFirst(CLASS_ENDING, ".java");
    return sourceRoots(project).stream().anyMatch(root -> new File(root, source).isFile());
  }

  /** The class files in the folder that were copied from the resources, such as a parser's test data. */
  List<Path> resources(MavenProject project) {
    Build build = project.getBuild();
    List<Path> copies = new ArrayList<>();
    for (Resource resource : this == MAIN ? build.getResources() : build.getTestResources()) {
      Path from = project.getBasedir().toPath().resolve(orEmpty(resource.getDirectory())).normalize();
      Path to = folder(project).toPath().resolve(orEmpty(resource.getTargetPath())).normalize();
      if (!from.equals(to) && !sourceRoots(project).contains(from.toString())) {
        addCopies(from.toFile(), to.toFile(), copies);
      }
    }
    copies.removeIf(copy -> !copy.startsWith(folder(project).toPath()) || hasSource(project, copy));
    return copies;
  }

  boolean hasClasses(MavenProject project) throws ToolException {
    return ClassFolders.hasClasses(folder(project), resources(project));
  }

  /** Adds the source roots and the folder for notes. A root under {@code target} is generated. */
  Request describe(MavenProject project, Request request) {
    List<String> written = new ArrayList<>();
    List<String> generated = new ArrayList<>();
    for (String root : sourceRoots(project)) {
      boolean underTarget = Paths.get(root).normalize().startsWith(project.getBuild().getDirectory());
      (underTarget ? generated : written).add(root);
    }
    return request
        .leaveOut(resources(project))
        .with("sources", written)
        .with("generated", generated)
        .with("records", records(project));
  }

  /** Goes by the copies, because a folder of resources may be the whole module, with a few files included. */
  private static void addCopies(File original, File copy, List<Path> copies) {
    String[] names = original.isDirectory() ? copy.list() : null;
    if (names != null) {
      for (String name : names) {
        addCopies(new File(original, name), new File(copy, name), copies);
      }
    } else if (ClassFolders.isClass(copy.toPath()) && original.isFile()) {
      copies.add(copy.toPath());
    }
  }

  private static String orEmpty(String path) {
    return path == null ? "" : path;
  }
}
