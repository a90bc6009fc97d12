package notnull.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import notnull.core.ClassFolders;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.AbstractCompile;

/**
 * What a compile task left in its folder: a checksum of its settings, and then the classes that have checks. The
 * file is an output of that task, so it travels through the build cache with the classes.
 */
final class Seal {
  private static final int MOST_NAMED = 5;

  private final String task;
  private final Provider<File> folder;
  private final Provider<RegularFile> file;
  private final TaskSettings settings;

  Seal(AbstractCompile compile, TaskSettings settings) {
    task = compile.getPath();
    // The folder alone, since the property would bring its task along.
    folder = compile.getProject().provider(() -> compile.getDestinationDirectory().get().getAsFile());
    file = compile.getProject().getLayout().getBuildDirectory().file("tmp/notnull/" + compile.getName() + ".txt");
    this.settings = settings;
  }

  String task() {
    return task;
  }

  File folder() {
    return folder.get();
  }

  Provider<RegularFile> file() {
    return file;
  }

  boolean exists() {
    return Files.exists(path());
  }

  void write() throws IOException {
    Set<String> checked = new TreeSet<>();
    Path top = folder().toPath();
    ClassFolders.search(top, (found, attributes) -> {
      if (found.toString().endsWith(".class") && hasChecks(found)) {
        checked.add(top.relativize(found).toString().replace(File.separatorChar, '/'));
      }
      return false;
    });
    List<String> lines = new ArrayList<>(checked);
    lines.add(0, settings.checksum());
    Files.createDirectories(path().getParent());
    Files.write(path(), lines, StandardCharsets.UTF_8);
  }

  /**
   * Why some of the folder's classes are not what this build's settings call for, or null. A weaver keeps the
   * checks, and may add classes of its own, so neither counts.
   */
  String breach(Collection<String> names) throws IOException {
    List<String> lines = Files.readAllLines(path(), StandardCharsets.UTF_8);
    if (lines.indexOf(settings.checksum()) != 0) {
      return "the classes in " + folder() + " were made with other settings, and " + task
          + " has not run since. Do not exclude or skip that task.";
    }
    Set<String> checked = new HashSet<>(lines.subList(1, lines.size()));
    List<String> replaced = new ArrayList<>();
    for (String name : new TreeSet<>(names)) {
      boolean matters = checked.isEmpty() || checked.contains(name);
      if (matters && hasChecks(new File(folder(), name).toPath()) == checked.isEmpty()) {
        replaced.add(name);
      }
    }
    if (replaced.isEmpty()) {
      return null;
    }
    return "a later action of " + task + ", another task or an IDE has replaced classes in " + folder()
        + " by ones " + (checked.isEmpty() ? "with" : "without") + " null checks: " + some(replaced)
        + ". Let it work on the classes that " + task + " leaves, or run before the checks are added.";
  }

  /** The first few of some names, for a message. */
  static String some(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return more > 0 ? String.join(", ", names.subList(0, MOST_NAMED)) + " and " + more + " more"
        : String.join(", ", names);
  }

  /** The names of our helpers stay when a weaver rewrites a class, which the undo record need not. */
  private static boolean hasChecks(Path classFile) throws IOException {
    return new String(Files.readAllBytes(classFile), StandardCharsets.ISO_8859_1).contains("$notnull$");
  }

  private Path path() {
    return file.get().getAsFile().toPath();
  }
}
