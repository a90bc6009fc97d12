package notnull.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnull.core.BuildLog;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Says what to change where the block stands in one POM and is needed in another. Each thing is said once. */
final class UncheckedModules {
  private final MavenSession session;
  private final Set<File> named = new HashSet<>();
  private boolean prefixNamed;

  private UncheckedModules(MavenSession session) {
    this.session = session;
  }

  static UncheckedModules of(MavenSession session) {
    return PerBuild.get(session, UncheckedModules.class, () -> new UncheckedModules(session));
  }

  /** Warns of those that this build compiles and does not check. */
  synchronized void warnOf(List<MavenProject> modules, BuildLog log) {
    Map<File, List<String>> byPom = new LinkedHashMap<>();
    for (MavenProject module : modules == null ? new ArrayList<MavenProject>() : modules) {
      if (session.getProjects().contains(module) && isUnchecked(module) && named.add(module.getFile())) {
        byPom.computeIfAbsent(placeForBlock(module), pom -> new ArrayList<>()).add(module.getArtifactId());
      }
    }
    byPom.forEach((pom, names) -> log.warning("notnull: no checks are added to " + String.join(", ", names)
        + ". A module inherits the plugin from its <parent>, and not from a POM that lists it. Copy the plugin's"
        + " block into <build><plugins> of " + pom + ", or set the property notnull.instrument to false there."));
  }

  /** For a build that records, whose user will ask for the report next. */
  synchronized void warnOfMissingPrefix(BuildLog log) {
    if (!prefixNamed && !ThisPlugin.isNamedIn(session.getProjects().get(0))) {
      prefixNamed = true;
      log.warning("notnull: Maven will not find the goal notnull:report from this folder. Add"
          + " <extensions>true</extensions> to the plugin's block, or write " + ThisPlugin.KEY + ":report.");
    }
  }

  private static boolean isUnchecked(MavenProject module) {
    return ThisPlugin.tasks(module, ClassSet.MAIN).isEmpty()
        && !"pom".equals(module.getPackaging())
        && new File(module.getBuild().getSourceDirectory()).exists()
        && !ClassSet.MAIN.stamp(module).exists()
        && !"false".equals(module.getProperties().getProperty("notnull.instrument"));
  }

  /** The highest POM of the checkout that the module would inherit it from. One from a repository has no folder. */
  private static File placeForBlock(MavenProject module) {
    MavenProject place = module;
    while (place.getParent() != null
        && place.getParent().getBasedir() != null
        && place.getParent().getPlugin(ThisPlugin.KEY) == null) {
      place = place.getParent();
    }
    return place.getFile();
  }
}
