package notnull.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import notnull.core.ClassFolders;
import notnull.core.ToolException;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/**
 * The class files in a module's folder that are not its own: copies of resources, such as a parser's test data,
 * and a library's classes that are unpacked there for the jar. The module's settings say nothing about either.
 */
final class ForeignClasses {
  private static final String CLASS_ENDING = "(\\$[^/\\\\]*)?\\.class$";

  private final MavenProject project;
  private final ClassSet classes;
  private final Path folder;
  /** Lists what arrived after the goal. The next build finds it in the folder from the start. */
  private final Path list;

  ForeignClasses(MavenProject project, ClassSet classes) {
    this.project = project;
    this.classes = classes;
    folder = classes.folder(project).toPath();
    list = classes.stateFile(project, "foreign").toPath();
  }

  Set<Path> all() throws ToolException {
    Set<Path> files = new TreeSet<>();
    Build build = project.getBuild();
    for (Resource resource : classes == ClassSet.MAIN ? build.getResources() : build.getTestResources()) {
      Path from = project.getBasedir().toPath().resolve(orEmpty(resource.getDirectory())).normalize();
      Path to = folder.resolve(orEmpty(resource.getTargetPath())).normalize();
      if (!from.equals(to) && !classes.sourceRoots(project).contains(from.toString())) {
        addCopies(from.toFile(), to.toFile(), files);
      }
    }
    try {
      if (Files.exists(list)) {
        Files.readAllLines(list).forEach(name -> files.add(folder.resolve(name)));
      }
    } catch (IOException e) {
      throw new ToolException("cannot read " + list + ": " + e, e);
    }
    files.removeIf(file -> !file.startsWith(folder) || hasSource(file));
    return files;
  }

  /** Whether a class has a source file of its name. */
  boolean hasSource(Path classFile) {
    String source = folder.relativize(classFile).toString().replaceFirst(CLASS_ENDING, ".java");
    return classes.sourceRoots(project).stream().anyMatch(root -> new File(root, source).isFile());
  }

  /** Notes every class in the folder, except those that the goal has seen. */
  void rememberAllBut(Collection<Path> seen) throws ToolException {
    List<String> names = new ArrayList<>();
    try {
      ClassFolders.search(folder, (file, attributes) -> {
        if (ClassFolders.isClass(file) && !seen.contains(file) && !hasSource(file)) {
          names.add(folder.relativize(file).toString());
        }
        return false;
      });
      if (!names.isEmpty()) {
        Files.createDirectories(list.getParent());
        Files.write(list, names);
      }
    } catch (IOException e) {
      throw new ToolException("cannot write " + list + ": " + e, e);
    }
  }

  /** Goes by the copies, because a folder of resources may be the whole module, with a few files included. */
  private static void addCopies(File original, File copy, Set<Path> copies) {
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
