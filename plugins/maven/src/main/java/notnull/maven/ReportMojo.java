package notnull.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import notnull.core.ToolException;
import org.apache.maven.project.MavenProject;

/** The goal {@code report}. It runs once, for the notes of all modules in the reactor. */
public final class ReportMojo extends NotNullMojo {
  @Override
  void work() throws ToolException {
    List<File> records = new ArrayList<>();
    List<File> modules = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (MavenProject module : session().getProjects()) {
      records.add(ClassSet.records(module));
      modules.add(module.getBasedir());
      for (ClassSet classes : ClassSet.values()) {
        sources.addAll(classes.sourceRoots(module));
      }
    }
    UncheckedModules.of(session()).warnOf(session().getProjects(), host().log());
    run(request("report", records).with("modules", modules).with("sources", sources));
  }
}
