package notnull.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import notnull.core.ClassFolders;
import notnull.core.CompiledFolders;
import notnull.core.ToolException;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/**
 * Writes down how a project is compiled, since Gradle lets no task resolve another project's classpath. The file has
 * four lines for each folder of classes: that, its classpath, its source roots and the build folder.
 */
@UntrackedTask(because = "it holds absolute paths, and takes no time")
public abstract class AnnotateInputsTask extends DefaultTask {
  static final String FILE = "notnull/annotate-inputs.txt";
  private static final String SEPARATOR = "\t";
  private static final int LINES = 4;

  private ProjectTool tool;
  private Provider<List<CompiledSet>> sets;

  @Classpath
  public abstract ConfigurableFileCollection getCompiled();

  @OutputFile
  public abstract RegularFileProperty getFile();

  @TaskAction
  public void run() throws IOException, ToolException {
    List<String> lines = new ArrayList<>();
    for (CompiledSet set : sets.get()) {
      for (File folder : set.classes) {
        if (ClassFolders.hasClasses(folder)) {
          lines.add(folder.getPath());
          lines.add(line(set.classpath));
          lines.add(line(set.roots));
          lines.add(tool.buildFolder().getPath());
        }
      }
    }
    Files.write(getFile().get().getAsFile().toPath(), lines);
  }

  void describe(ProjectTool projectTool, Provider<List<CompiledSet>> compiledSets) {
    tool = projectTool;
    sets = compiledSets;
  }

  static void read(File file, CompiledFolders into) throws IOException {
    List<String> lines = Files.readAllLines(file.toPath());
    for (int i = 0; i < lines.size(); i += LINES) {
      into.add(new File(lines.get(i)), files(lines.get(i + 1)), files(lines.get(i + 2)), new File(lines.get(i + 3)));
    }
  }

  private static String line(FileCollection files) {
    return files.getFiles().stream().map(File::getPath).collect(Collectors.joining(SEPARATOR));
  }

  private static List<File> files(String line) {
    List<File> files = new ArrayList<>();
    for (String path : line.isEmpty() ? new String[0] : line.split(SEPARATOR)) {
      files.add(new File(path));
    }
    return files;
  }

  /** What the configuration cache can keep of a source set. */
  static final class CompiledSet {
    private final FileCollection classes;
    private final FileCollection classpath;
    private final FileCollection roots;

    CompiledSet(SourceSet set) {
      classes = set.getOutput().getClassesDirs();
      classpath = set.getCompileClasspath();
      roots = set.getAllJava().getSourceDirectories();
    }
  }
}
