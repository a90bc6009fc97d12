package notnull.gradle;

import java.io.File;
import java.io.IOException;
import notnull.core.CompiledFolders;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** {@code notnullAnnotate}, for the classes of all projects at once. */
@UntrackedTask(because = "it edits the sources")
public abstract class NotNullAnnotateTask extends DefaultTask {
  private ProjectTool tool;
  private BuildProjects projects;

  /** What each project's {@link AnnotateInputsTask} has written. */
  @InputFiles
  public abstract ConfigurableFileCollection getDescriptions();

  @Internal
  public abstract ConfigurableFileCollection getProjectFolders();

  @TaskAction
  public void run() throws IOException {
    CompiledFolders compiled = new CompiledFolders();
    for (File description : getDescriptions()) {
      AnnotateInputsTask.read(description, compiled);
    }
    if (!compiled.paths().isEmpty()) {
      tool.run(
          compiled.describe(tool.request("annotate", compiled.paths()))
              .with("modules", getProjectFolders().getFiles())
              .with("projects", projects.all()),
          this);
    }
  }

  void use(ProjectTool projectTool, BuildProjects buildProjects) {
    projects = buildProjects;
    tool = projectTool;
    tool.register(this);
  }
}
