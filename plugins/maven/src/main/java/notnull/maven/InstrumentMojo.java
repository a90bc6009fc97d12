package notnull.maven;

import java.io.File;
import java.util.Collections;
import notnull.core.CheckedClasses;
import notnull.core.ClassFolders;
import notnull.core.Request;
import notnull.core.ToolException;
import org.apache.maven.project.MavenProject;

/** The goal {@code instrument}. */
public class InstrumentMojo extends NotNullMojo {
  ClassSet classes() {
    return ClassSet.MAIN;
  }

  @Override
  final void work() throws ToolException {
    MavenProject project = project();
    PackagingGuard guard = PackagingGuard.of(session(), container(), host().log());
    BuildCache cache = BuildCache.of(session());
    cache.requireKey(host().log());
    UncheckedModules.of(session()).warnOf(project.getCollectedProjects(), host().log());
    CheckedClasses checked = classes().hasClasses(project) ? check(project) : null;
    guard.watch(project, classes(), checked, host());
    AgentMode.of(session()).equipTests(project, request("instrument", Collections.emptyList()).node(), host());
    if (checked != null && checked.records()) {
      cache.keepOutRecording();
      UncheckedModules.of(session()).warnOfMissingPrefix(host().log());
    } else if (checked == null && project == session().getProjects().get(0) && isWorkCertain()) {
      // A reactor's parent comes first and has no classes, so Node can start while the first module compiles.
      warmUp(request("instrument", Collections.emptyList()));
    }
  }

  private CheckedClasses check(MavenProject project) throws ToolException {
    Request request = request("instrument", classes()).with("history", classes().history(project));
    request.with("partOfBuild", classes() == ClassSet.TEST || request.hasProjectsAround());
    if (request.usesAgent()) {
      AgentMode.of(session()).add(project, classes(), request);
    }
    File stamp = classes().stamp(project);
    long stamped = stamp.lastModified();
    try {
      return runUnlessUpToDate(request, stamp);
    } finally {
      // An IDE may answer the news with another build, which must then have none.
      if (stamped == 0 || stamped != stamp.lastModified()) {
        Ide.refresh(container(), classes().folder(project), host().log());
      }
    }
  }

  /** Whether some module will have classes and no stamp. A build with nothing to do must start no process. */
  private boolean isWorkCertain() throws ToolException {
    if (classes() != ClassSet.MAIN) {
      return false;
    }
    boolean cleans = session().getGoals().contains("clean");
    for (MavenProject module : session().getProjects()) {
      File folder = ClassSet.MAIN.folder(module);
      boolean compiles = new File(module.getBuild().getSourceDirectory()).exists();
      if (module.getPlugin(ThisPlugin.KEY) != null
          && (cleans || !ClassSet.MAIN.stamp(module).exists())
          && (ClassFolders.hasClasses(folder) || compiles && !new File(module.getBuild().getDirectory()).exists())) {
        return true;
      }
    }
    return false;
  }
}
