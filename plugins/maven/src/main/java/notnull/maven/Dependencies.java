package notnull.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import notnull.core.ToolException;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.eclipse.aether.graph.Dependency;

/**
 * Resolves a module's classpath. If a goal asked Maven for that, Maven would do it for every module. One that only
 * assembles what others package would then fail in {@code mvn test}, before those have packaged anything.
 */
final class Dependencies {
  private static final List<String> COMPILE_SCOPES = Arrays.asList("compile", "provided", "system", "compile-only");

  private Dependencies() {}

  static List<File> classpath(PlexusContainer container, MavenSession session, MavenProject project, ClassSet classes)
      throws ToolException {
    return classpath(container, session, project, classes, Collections.emptyList());
  }

  /** Takes the folders of {@code unbuilt} modules, which a goal that runs by itself could not resolve. */
  static List<File> classpath(
      PlexusContainer container, MavenSession session, MavenProject project, ClassSet classes,
      List<MavenProject> unbuilt) throws ToolException {
    List<File> entries = new ArrayList<>();
    if (classes == ClassSet.TEST && !ClassSet.MAIN.folder(project).equals(classes.folder(project))) {
      entries.add(ClassSet.MAIN.folder(project));
    }
    DependencyResolutionRequest request =
        new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
    request.setResolutionFilter((node, parents) -> {
      Dependency dependency = node.getDependency();
      if (!isOnClasspath(dependency, classes)) {
        return false;
      }
      for (MavenProject module : unbuilt) {
        if (module.getGroupId().equals(dependency.getArtifact().getGroupId())
            && module.getArtifactId().equals(dependency.getArtifact().getArtifactId())) {
          entries.add(ClassSet.MAIN.folder(module));
          return false;
        }
      }
      return true;
    });
    try {
      ProjectDependenciesResolver resolver = container.lookup(ProjectDependenciesResolver.class);
      for (Dependency dependency : resolver.resolve(request).getResolvedDependencies()) {
        entries.add(dependency.getArtifact().getFile());
      }
    } catch (DependencyResolutionException | ComponentLookupException e) {
      throw new ToolException(e.getMessage(), e);
    }
    return entries;
  }

  private static boolean isOnClasspath(Dependency dependency, ClassSet classes) {
    return dependency != null
        && (classes == ClassSet.TEST || COMPILE_SCOPES.contains(dependency.getScope()))
        && RepositoryUtils.toArtifact(dependency.getArtifact()).getArtifactHandler().isAddedToClasspath();
  }
}
