package notnull.gradle;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import notnull.core.ClassFolders;
import notnull.core.Request;
import notnull.core.ToolException;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.compile.AbstractCompile;

/**
 * The last action of a compile task, so that the checked classes are what Gradle records as the task's
 * output and stores in its build cache. It goes over the whole output, also after an incremental
 * compilation: a class can need other checks though its own source is the same.
 */
final class Instrumentation implements Action<Task> {
  private final ProjectTool tool;
  private final FileCollection roots;
  private final FileCollection processorOutput;
  private final TaskSettings settings;
  private final Seal seal;
  private final boolean oneOfSeveral;

  Instrumentation(
      ProjectTool tool, FileCollection roots, FileCollection processorOutput, TaskSettings settings, Seal seal,
      boolean oneOfSeveral) {
    this.tool = tool;
    this.roots = roots;
    this.processorOutput = processorOutput;
    this.settings = settings;
    this.seal = seal;
    this.oneOfSeveral = oneOfSeveral;
  }

  void attachTo(AbstractCompile task) {
    tool.register(task);
    task.getOutputs().file(seal.file()).withPropertyName("nullCheckSeal");
    task.onlyIf(new TellAgent(this));
    task.doFirst("start the null-check tool", new WarmUp(this));
    task.doLast("add null checks", this);
  }

  @Override
  public void execute(Task task) {
    AbstractCompile compile = (AbstractCompile) task;
    try {
      if (settings.isWanted() && ClassFolders.hasClasses(output(compile))) {
        tool.run(fullRequest(compile).with("mayRecur", true), task);
      }
      seal.write();
    } catch (ToolException e) {
      throw new GradleException(e.getMessage(), e);
    } catch (IOException e) {
      throw new GradleException("notnull: cannot list the classes in " + output(compile) + ": " + e, e);
    }
  }

  private Request fullRequest(AbstractCompile compile) {
    SourceRoots sources = new SourceRoots(roots, tool.buildFolder());
    sources.generated().addAll(processorOutput.getFiles());
    Request request = sources.describe(request(compile));
    request.with("classpath", compile.getClasspath().getFiles());
    return request.with("partOfBuild", oneOfSeveral || request.hasProjectsAround());
  }

  private Request request(AbstractCompile compile) {
    return tool.request("instrument", Collections.singleton(output(compile)));
  }

  private static File output(AbstractCompile compile) {
    return compile.getDestinationDirectory().get().getAsFile();
  }

  /**
   * A condition that always holds. Unlike an action, it also runs for a task that is up to date or comes from the
   * cache. What it writes holds paths of this checkout, so it cannot be one of the task's outputs.
   */
  private static final class TellAgent implements Spec<Task> {
    private final Instrumentation work;

    TellAgent(Instrumentation work) {
      this.work = work;
    }

    @Override
    public boolean isSatisfiedBy(Task task) {
      try {
        if (work.tool.isInAgentMode() && work.settings.isWanted()) {
          // The agent's own setting shapes no class file, and neither does `tests` in a task for main classes.
          UserSettings user = work.tool.settings();
          String checksum = TaskSettings.checksumOf(
              Arrays.asList(work.settings.checksum(), user.values().get("jars") + " " + user.checksTests()));
          Request request = work.fullRequest((AbstractCompile) task);
          new AgentFolders(work.tool.buildFolder()).put(task.getName(), checksum, request);
        }
        return true;
      } catch (IOException e) {
        throw new GradleException("notnull: cannot write the settings for the agent: " + e, e);
      }
    }
  }

  /** Lets Node start while the compiler runs. Gradle cannot cache a task whose action is a lambda. */
  private static final class WarmUp implements Action<Task> {
    private final Instrumentation work;

    WarmUp(Instrumentation work) {
      this.work = work;
    }

    @Override
    public void execute(Task task) {
      if (work.settings.isWanted()) {
        work.tool.warmUp(work.request((AbstractCompile) task), task);
      }
    }
  }
}
