package notnull.maven;

import java.io.File;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import notnull.core.BuildLog;
import notnull.core.CheckedClasses;
import notnull.core.Host;
import notnull.core.RecordingClasses;
import notnull.core.ToolException;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;

/**
 * Has the last word before each goal that packages. It listens to the build, because a goal of our own would have
 * to be added to every POM, and could not be placed after every other plugin's.
 */
final class PackagingGuard extends ForwardingListener {
  private final PlexusContainer container;
  private final BuildLog log;
  /** By folder, since a forked lifecycle works on a copy of its project. Empty where the goal found no classes. */
  private final Map<File, Optional<Watched>> folders = new ConcurrentHashMap<>();
  private final Map<File, Timeline> timelines = new ConcurrentHashMap<>();
  private volatile boolean records;

  private PackagingGuard(MavenSession session, PlexusContainer container, BuildLog log) {
    super(session.getRequest().getExecutionListener());
    this.container = container;
    this.log = log;
  }

  /** The build's guard, which listens from the first call on. */
  static PackagingGuard of(MavenSession session, PlexusContainer container, BuildLog log) {
    return PerBuild.get(session, PackagingGuard.class, () -> {
      PackagingGuard guard = new PackagingGuard(session, container, log);
      session.getRequest().setExecutionListener(guard);
      return guard;
    });
  }

  /** Notes that a goal has run. It has checked nothing if the module has no such classes. */
  void watch(MavenProject project, ClassSet classes, CheckedClasses checked, Host host) {
    folders.put(classes.folder(project), Optional.ofNullable(checked).map(found -> new Watched(found, host)));
    if (checked != null && checked.records()) {
      records = true;
    }
  }

  @Override
  public void mojoStarted(ExecutionEvent event) {
    MavenProject project = event.getProject();
    MojoExecution execution = event.getMojoExecution();
    try {
      if (project.getBasedir() != null) {
        beforeGoal(event.getSession(), project, execution);
        timelineOf(project).add(execution);
      }
    } catch (ToolException e) {
      MojoFailureException failure = new MojoFailureException(e.getMessage(), e.getCause());
      PackagingGuard.<RuntimeException>raise(new LifecycleExecutionException(execution, project, failure));
    }
    super.mojoStarted(event);
  }

  private void beforeGoal(MavenSession session, MavenProject project, MojoExecution execution) throws ToolException {
    boolean checkedAgain = false;
    for (ClassSet classes : ClassSet.values()) {
      if (!Packagers.packages(execution, classes)) {
        continue;
      }
      // A lifecycle that packages before our phase means to. A command line, or the build cache, has skipped it.
      boolean isLate = execution.getLifecyclePhase() == null || "package".equals(execution.getLifecyclePhase());
      if (isLate && !folders.containsKey(classes.folder(project))) {
        for (String task : ThisPlugin.tasks(project, classes)) {
          runGoal(session, task);
        }
      }
      if (folders.containsKey(classes.folder(project))) {
        checkedAgain |= confirm(project, classes);
      }
    }
    Packagers.renewStaleJar(execution, project, checkedAgain);
    if (Packagers.bundles(execution)) {
      refuseRecordingDependencies(session, project);
    }
  }

  /** Returns whether the classes had changed. */
  private boolean confirm(MavenProject project, ClassSet classes) throws ToolException {
    ForeignClasses foreign = new ForeignClasses(project, classes);
    Watched watched = folders.get(classes.folder(project)).orElse(null);
    if (watched == null) {
      foreign.rememberAllBut(Collections.emptySet());
      return false;
    }
    boolean changed = watched.classes.confirm(watched.host, foreign::hasSource, timelineOf(project)::at);
    if (changed) {
      foreign.rememberAllBut(watched.classes.files());
    }
    return changed;
  }

  /** A module that is not part of this build comes from the repository, where a recording build may have put it. */
  private void refuseRecordingDependencies(MavenSession session, MavenProject project) throws ToolException {
    for (Artifact dependency : project.getArtifacts()) {
      if (dependency.getFile() == null || !isTeamsOwn(dependency, project) || isBuiltHere(dependency, session)) {
        continue;
      }
      String found = RecordingClasses.firstIn(dependency.getFile());
      if (found == null) {
        continue;
      }
      String fact = "notnull: " + found + " in " + dependency.getFile() + " records nulls and never throws";
      if (!records && !"record".equals(SettingProperties.ofCommandLine(session).get("notnull.onNull"))) {
        throw new ToolException(fact + ", but this build does not record; build " + dependency.getArtifactId()
            + " again, or pass -Dnotnull.onNull=record to package it as it is");
      }
      log.warning(fact + "; do not release what is packaged here");
    }
  }

  /** Reading every library's jar would take longer than packaging it. */
  private static boolean isTeamsOwn(Artifact dependency, MavenProject project) {
    String group = dependency.getGroupId() + ".";
    String own = project.getGroupId() + ".";
    return !Artifact.SCOPE_TEST.equals(dependency.getScope())
        && !Artifact.SCOPE_PROVIDED.equals(dependency.getScope())
        && (dependency.isSnapshot() || group.startsWith(own) || own.startsWith(group));
  }

  private static boolean isBuiltHere(Artifact dependency, MavenSession session) {
    return session.getProjects().stream()
        .anyMatch(module -> dependency.getFile().toPath().startsWith(module.getBuild().getDirectory()));
  }

  // Maven's API declares a dozen checked exceptions for these two calls, with no base but Exception.
  @SuppressWarnings("checkstyle:IllegalCatch")
  private void runGoal(MavenSession session, String task) throws ToolException {
    try {
      LifecycleExecutor lifecycle = container.lookup(LifecycleExecutor.class);
      for (MojoExecution execution : lifecycle.calculateExecutionPlan(session, task).getMojoExecutions()) {
        container.lookup(BuildPluginManager.class).executeMojo(session, execution);
      }
    } catch (Exception e) {
      throw new ToolException(e.getMessage(), e);
    }
  }

  private Timeline timelineOf(MavenProject project) {
    return timelines.computeIfAbsent(project.getBasedir(), folder -> new Timeline());
  }

  /**
   * A listener may declare no exception, but its caller declares this one, and reports it as a goal's failure.
   * Any other would be shown as an internal error, with a stack trace.
   */
  @SuppressWarnings("unchecked")
  private static <T extends Exception> void raise(LifecycleExecutionException failure) throws T {
    throw (T) (Exception) failure;
  }

  private static final class Watched {
    private final CheckedClasses classes;
    private final Host host;

    Watched(CheckedClasses classes, Host host) {
      this.classes = classes;
      this.host = host;
    }
  }
}
