package notnull.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.JavaExec;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.bundling.AbstractArchiveTask;
import org.gradle.api.tasks.compile.AbstractCompile;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.GroovyCompile;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.api.tasks.testing.Test;
import org.gradle.util.GradleVersion;

/** The plugin {@code notnull.instrumenter}. */
public final class NotNullPlugin implements Plugin<Project> {
  /** The first with {@code gradlePropertiesPrefixedBy}. */
  private static final String OLDEST_GRADLE = "8.0";
  private static final String REPORT = "notnullReport";
  private static final String ANNOTATE = "notnullAnnotate";
  private static final String ANNOTATE_INPUTS = "notnullAnnotateInputs";
  private static final String GROUP = "verification";
  /** Such as {@code test}, {@code testFixtures} and {@code integrationTest}. */
  private static final Pattern TEST_SET = Pattern.compile("tests?([A-Z].*)?|.*Tests?");

  @Override
  public void apply(Project project) {
    if (GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version(OLDEST_GRADLE)) < 0) {
      throw new GradleException(
          "notnull: the plugin needs Gradle " + OLDEST_GRADLE + " or later, and this is " + GradleVersion.current()
              + ". An older one can use the script notnull.gradle; see docs/without-plugins.md.");
    }
    NotNullExtension block = project.getExtensions().create("notnull", NotNullExtension.class);
    ProjectTool tool =
        new ProjectTool(project, project, new UserSettings(project, block::configured, block.getTests()));
    List<Seal> seals = new ArrayList<>();
    BuildProjects.add(project, tool, () -> classFolders(project));
    project.getTasks().withType(AbstractArchiveTask.class).configureEach(task -> Packaging.guard(task, tool, seals));
    project.getPluginManager().withPlugin("java-base", java -> {
      project.getExtensions().getByType(SourceSetContainer.class)
          .all(set -> instrument(project, set, block, tool, seals));
      registerReading(project, "notnullAudit", "audit", "Finds nulls that reach non-null positions.", tool);
      registerReading(project, "notnullExplain", "explain", "Shows each position's verdict and its reason.", tool);
      registerAnnotateInputs(project, tool);
      // A task that may not be up to date is not taken from the build cache either.
      Spec<Task> notRecording = new NotRecording(tool.settings());
      // As a Task, since the outputs of a Test have a type that is not part of Gradle's public API.
      Action<Task> runWhileRecording = test -> test.getOutputs().upToDateWhen(notRecording);
      project.getTasks().withType(Test.class).configureEach(runWhileRecording);
      project.getTasks().withType(Test.class).configureEach(test -> AgentArguments.giveTo(test, tool));
    });
    registerForBuild(project);
  }

  private static void instrument(
      Project project, SourceSet set, NotNullExtension block, ProjectTool tool, List<Seal> seals) {
    project.getTasks().withType(AbstractCompile.class).configureEach(task -> {
      CompileOptions options;
      if (task instanceof JavaCompile && task.getName().equals(set.getCompileJavaTaskName())) {
        options = ((JavaCompile) task).getOptions();
      } else if (task instanceof GroovyCompile && task.getName().equals(set.getCompileTaskName("groovy"))) {
        options = ((GroovyCompile) task).getOptions();
      } else {
        return;
      }
      // The folders alone: to ask for the task that fills this one would be to ask for the compile task itself.
      FileCollection processorOutput =
          project.files((Callable<Object>) () -> options.getGeneratedSourceOutputDirectory().getAsFile().getOrNull());
      boolean oneOfSeveral =
          !SourceSet.isMain(set)
              || project.getPluginManager().hasPlugin("groovy")
              || !project.getSubprojects().isEmpty();
      SetFiles files = new SetFiles(set, task);
      TaskSettings settings = new TaskSettings(tool, task.getPath(), isForTests(set));
      options.getCompilerArgumentProviders().add(new CheckInputs(tool, settings, files));
      Seal seal = new Seal(task, settings);
      seals.add(seal);
      new Instrumentation(tool, files.roots(), processorOutput, settings, seal, oneOfSeveral).attachTo(task);
      task.dependsOn(block.getClasspath(), block.getGenerated());
    });
  }

  private static void registerReading(Project project, String name, String command, String purpose, ProjectTool tool) {
    project.getTasks().register(name, NotNullTask.class, task -> {
      task.setGroup(GROUP);
      task.setDescription(purpose);
      task.use(tool, command);
      task.getClasses().from(ofCheckedSets(project, tool, set -> set.getOutput().getClassesDirs()));
      task.getClasspath().from(ofCheckedSets(project, tool, SourceSet::getCompileClasspath));
      task.getSourceRoots().from(ofCheckedSets(project, tool, set -> set.getAllJava().getSourceDirectories()));
    });
  }

  private static void registerAnnotateInputs(Project project, ProjectTool tool) {
    project.getTasks().register(ANNOTATE_INPUTS, AnnotateInputsTask.class, task -> {
      task.setDescription("Tells " + ANNOTATE + " how this project is compiled.");
      task.getFile().set(project.getLayout().getBuildDirectory().file(AnnotateInputsTask.FILE));
      task.getCompiled().from(ofCheckedSets(project, tool, set -> set.getOutput().getClassesDirs()));
      task.describe(tool, project.provider(() -> {
        List<AnnotateInputsTask.CompiledSet> sets = new ArrayList<>();
        for (SourceSet set : project.getExtensions().getByType(SourceSetContainer.class)) {
          if (!isForTests(set) || tool.settings().checksTests()) {
            sets.add(new AnnotateInputsTask.CompiledSet(set));
          }
        }
        return sets;
      }));
    });
  }

  /** These serve the whole build, since a null goes from one project to another. */
  private static void registerForBuild(Project project) {
    Project root = project.getRootProject();
    if (!root.getTasks().getNames().contains(REPORT)) {
      BuildProjects projects = new BuildProjects(root);
      File folder = root.getProjectDir();
      UserSettings settings = new UserSettings(root, () -> projects.blockFor(folder), root.provider(() -> false));
      ProjectTool tool = new ProjectTool(root, project, settings);
      root.getTasks().register(REPORT, NotNullReportTask.class, task -> {
        task.setGroup(GROUP);
        task.setDescription("Lists the nulls that were recorded in all projects.");
        task.use(tool, projects);
        for (Project each : root.getAllprojects()) {
          task.getRecords().from(each.getLayout().getBuildDirectory().dir(ProjectTool.RECORDS));
          task.getProjectFolders().from(each.getProjectDir());
          task.getSourceRoots().from(ofSets(each, set -> set.getAllJava().getSrcDirs()));
          task.mustRunAfter(each.getTasks().withType(Test.class), each.getTasks().withType(JavaExec.class));
        }
      });
      root.getTasks().register(ANNOTATE, NotNullAnnotateTask.class, task -> {
        task.setGroup(GROUP);
        task.setDescription("Writes @Nullable into the sources of all projects.");
        task.use(tool, projects);
        for (Project each : root.getAllprojects()) {
          task.getDescriptions().from((Callable<Object>) () ->
              each.getTasks().getNames().contains(ANNOTATE_INPUTS) ? each.getTasks().named(ANNOTATE_INPUTS) : null);
          task.getProjectFolders().from(each.getProjectDir());
          task.mustRunAfter(each.getTasks().withType(Test.class), each.getTasks().withType(JavaExec.class));
        }
      });
    }
    if (!project.equals(root)) {
      project.getTasks().register(REPORT, task -> task.dependsOn(":" + REPORT));
      project.getTasks().register(ANNOTATE, task -> task.dependsOn(":" + ANNOTATE));
    }
  }

  private static Callable<List<Object>> ofCheckedSets(
      Project project, ProjectTool tool, Function<SourceSet, Object> part) {
    return ofSets(
        project, set -> isForTests(set) && !tool.settings().checksTests() ? project.files() : part.apply(set));
  }

  private static Callable<List<Object>> ofSets(Project project, Function<SourceSet, Object> part) {
    return () -> {
      List<Object> parts = new ArrayList<>();
      SourceSetContainer sets = project.getExtensions().findByType(SourceSetContainer.class);
      if (sets != null) {
        sets.forEach(set -> parts.add(part.apply(set)));
      }
      return parts;
    };
  }

  private static List<File> classFolders(Project project) {
    List<File> folders = new ArrayList<>();
    SourceSetContainer sets = project.getExtensions().findByType(SourceSetContainer.class);
    if (sets != null) {
      sets.forEach(set -> folders.addAll(set.getOutput().getClassesDirs().getFiles()));
    }
    return folders;
  }

  private static boolean isForTests(SourceSet set) {
    return TEST_SET.matcher(set.getName()).matches();
  }

  /** Tests that are skipped as up to date would write no notes. */
  private static final class NotRecording implements Spec<Task> {
    private final UserSettings settings;

    NotRecording(UserSettings settings) {
      this.settings = settings;
    }

    @Override
    public boolean isSatisfiedBy(Task task) {
      return !settings.namedFiles().isRecording();
    }
  }
}
