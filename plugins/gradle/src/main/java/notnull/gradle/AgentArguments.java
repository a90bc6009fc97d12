package notnull.gradle;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gradle.api.GradleException;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.testing.Test;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * Gives the agent to a test task that runs classes of projects with {@code mode = 'agent'}. Their settings do not
 * show in their classes, so they are an input here. The arguments are none, since they hold paths of this machine.
 */
public final class AgentArguments implements CommandLineArgumentProvider {
  private final ProjectTool tool;
  private final BuildProjects projects;
  private final FileCollection classpath;
  private final String task;

  private AgentArguments(ProjectTool tool, Test test) {
    this.tool = tool;
    projects = new BuildProjects(test.getProject());
    classpath = test.getProject().files((Callable<FileCollection>) test::getClasspath);
    task = test.getName();
  }

  static void giveTo(Test test, ProjectTool tool) {
    test.getJvmArgumentProviders().add(new AgentArguments(tool, test));
  }

  @Input
  public List<String> getNullChecks() {
    List<String> checksums = new ArrayList<>();
    used().forEach(folders -> checksums.addAll(folders.checksums()));
    checksums.sort(null);
    return checksums;
  }

  @Override
  public Iterable<String> asArguments() {
    List<String> lines = new ArrayList<>();
    try {
      for (AgentFolders folders : used()) {
        lines.addAll(folders.lines());
      }
    } catch (IOException e) {
      throw new GradleException("notnull: cannot read the settings for the agent: " + e, e);
    }
    File list = new File(tool.buildFolder(), "tmp/notnull/" + task + ".jsonl");
    return lines.isEmpty() ? lines : tool.agentArguments(list, lines);
  }

  /** The task's own project comes last. */
  private List<AgentFolders> used() {
    List<AgentFolders> used = new ArrayList<>();
    Set<File> entries = null;
    for (Map<String, Object> project : projects.all()) {
      File built = (File) project.get(BuildProjects.BUILT_FOR_AGENT);
      if (built == null) {
        continue;
      }
      entries = entries == null ? classpath.getFiles() : entries;
      Collection<?> classes = (Collection<?>) project.get("classes");
      if (entries.stream().anyMatch(entry -> classes.contains(entry) || entry.toPath().startsWith(built.toPath()))) {
        used.add(built.equals(tool.buildFolder()) ? used.size() : 0, new AgentFolders(built));
      }
    }
    return used;
  }
}
