package notnull.gradle;

import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** {@code notnullReport}, for the notes of all projects. It has no outputs, so it always runs. */
@DisableCachingByDefault(because = "its result is what it prints")
public abstract class NotNullReportTask extends DefaultTask {
  private ProjectTool tool;
  private BuildProjects projects;

  /** The folders of notes. */
  @Internal
  public abstract ConfigurableFileCollection getRecords();

  @Internal
  public abstract ConfigurableFileCollection getProjectFolders();

  @Internal
  public abstract ConfigurableFileCollection getSourceRoots();

  @TaskAction
  public void run() {
    tool.run(
        tool.request("report", getRecords().getFiles())
            .with("modules", getProjectFolders().getFiles())
            .with("projects", projects.all())
            .with("sources", getSourceRoots().getFiles()),
        this);
  }

  void use(ProjectTool projectTool, BuildProjects buildProjects) {
    projects = buildProjects;
    tool = projectTool;
    tool.register(this);
  }
}
