package notnull.maven;

import java.util.List;
import java.util.Objects;
import notnull.core.BuildLog;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginManagement;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.logging.Logger;

/**
 * What must happen before any goal, and so needs {@code <extensions>true</extensions>} in the plugin's block. Maven
 * fills the fields, as {@code META-INF/plexus/components.xml} says.
 */
public final class Extension extends AbstractMavenLifecycleParticipant implements BuildLog {
  private PlexusContainer container;
  private Logger logger;

  @Override
  public void afterProjectsRead(MavenSession session) {
    PackagingGuard.of(session, container, this);
    BuildCache.of(session).completeKeys(this);
    List<MavenProject> projects = session.getProjects();
    projects.stream().map(project -> project.getPlugin(ThisPlugin.KEY)).filter(Objects::nonNull).findFirst()
        .ifPresent(plugin -> projects.forEach(project -> introduce(plugin, project)));
  }

  /** Lets {@code mvn notnull:report} work in a POM that lists the modules and is not their parent. */
  private static void introduce(Plugin plugin, MavenProject project) {
    if (ThisPlugin.isNamedIn(project)) {
      return;
    }
    Plugin managed = new Plugin();
    managed.setGroupId(plugin.getGroupId());
    managed.setArtifactId(plugin.getArtifactId());
    managed.setVersion(plugin.getVersion());
    if (project.getPluginManagement() == null) {
      project.getBuild().setPluginManagement(new PluginManagement());
    }
    project.getPluginManagement().addPlugin(managed);
    project.getPluginManagement().flushPluginMap();
  }

  @Override
  public void debug(String line) {
    logger.debug(line);
  }

  @Override
  public void info(String line) {
    logger.info(line);
  }

  @Override
  public void warning(String line) {
    logger.warn(line);
  }
}
