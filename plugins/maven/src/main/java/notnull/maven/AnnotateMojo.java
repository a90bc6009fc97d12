package notnull.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import notnull.core.CompiledFolders;
import notnull.core.ToolException;
import org.apache.maven.project.MavenProject;

/** The goal {@code annotate}. It runs once, for the main and test classes of all modules in the reactor. */
public final class AnnotateMojo extends NotNullMojo {
  private static final String COMPILE_FIRST = " is not compiled yet; run \"mvn test-compile\" first";

  @Override
  void work() throws ToolException {
    List<MavenProject> reactor = session().getProjects();
    CompiledFolders compiled = new CompiledFolders();
    List<Path> foreign = new ArrayList<>();
    for (MavenProject module : reactor) {
      for (ClassSet classes : ClassSet.values()) {
        List<File> roots = classes.sourceRoots(module).stream().map(File::new).collect(Collectors.toList());
        if (classes.hasClasses(module)) {
          List<File> classpath = Dependencies.classpath(container(), session(), module, classes, reactor);
          compiled.add(classes.folder(module), classpath, roots, new File(module.getBuild().getDirectory()));
          foreign.addAll(classes.foreign(module));
        } else if (classes == ClassSet.MAIN && !classes.folder(module).exists() && hasSources(module, roots)) {
          throw new ToolException("notnull: " + module.getArtifactId() + COMPILE_FIRST);
        }
      }
    }
    if (compiled.paths().isEmpty()) {
      throw new ToolException("notnull: this build" + COMPILE_FIRST);
    }
    List<File> modules = reactor.stream().map(MavenProject::getBasedir).collect(Collectors.toList());
    run(compiled.describe(request("annotate", compiled.paths())).with("modules", modules).leaveOut(foreign));
  }

  private static boolean hasSources(MavenProject module, List<File> roots) {
    return !"pom".equals(module.getPackaging()) && roots.stream().anyMatch(File::exists);
  }
}
