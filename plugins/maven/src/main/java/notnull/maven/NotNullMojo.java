package notnull.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import notnull.core.CheckedClasses;
import notnull.core.Host;
import notnull.core.Request;
import notnull.core.SharedTool;
import notnull.core.Stamps;
import notnull.core.ToolException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystem;

/** What the goals have in common. Maven fills the fields, as {@code scripts/plugins/maven-descriptor.mjs} says. */
abstract class NotNullMojo extends SettingsMojo {
  /** Maven loads this class once for a reactor, and its daemon or an IDE once for many builds. */
  private static final SharedTool TOOL = new SharedTool();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(TOOL::close, "notnull-stop"));
  }

  private MavenProject project;
  private MavenSession session;
  private MojoExecution execution;
  private RepositorySystem repositorySystem;
  private PlexusContainer container;

  abstract void work() throws ToolException;

  @Override
  public final void execute() throws MojoFailureException {
    try {
      work();
    } catch (ToolException e) {
      throw new MojoFailureException(e.getMessage(), e.getCause());
    }
  }

  final MavenProject project() {
    return project;
  }

  final MavenSession session() {
    return session;
  }

  final PlexusContainer container() {
    return container;
  }

  /** A request about the module's main or test classes, with all that the build knows of them. */
  final Request request(String command, ClassSet classes) throws ToolException {
    return classes
        .describe(project, request(command, Collections.singleton(classes.folder(project))))
        .with("classpath", Dependencies.classpath(container, session, project, classes));
  }

  /** A request with the user's settings, and what the build knows of any module. */
  final Request request(String command, Collection<File> paths) {
    Request request =
        new Request(command, paths, ReactorFolders.around(project, session.getRequest().getPom()))
            .environment(host().environment())
            .with("buildTool", "maven")
            .with("reports", project.getBuild().getDirectory());
    addSettings(request);
    return request;
  }

  final void run(Request request) throws ToolException {
    TOOL.run(request, host());
  }

  final void warmUp(Request request) {
    TOOL.warmUp(request.node(), host());
  }

  final CheckedClasses runUnlessUpToDate(Request request, File stamp) throws ToolException {
    return PerBuild.get(session, Stamps.class, () -> new Stamps(TOOL)).run(request, host(), stamp);
  }

  final Host host() {
    return new MavenHost(getLog(), session, project, repositorySystem);
  }

  /** The POM's properties, then its XML, then the command line: a {@code -D} overrides all else. */
  private void addSettings(Request request) {
    Map<String, String> commandLine = SettingProperties.ofCommandLine(session);
    SettingProperties.of(project).forEach((name, value) -> {
      if (!commandLine.containsKey(name)) {
        request.set(SettingProperties.keyOf(name), value, "the property " + name);
      }
    });
    Map<String, Object> xml = configured();
    for (Map.Entry<String, Object> setting : xml.entrySet()) {
      request.set(setting.getKey(), setting.getValue(), "<" + setting.getKey() + ">");
    }
    addUnknownElements(request, xml);
    commandLine.forEach((name, value) -> request.set(SettingProperties.keyOf(name), value, "-D" + name));
  }

  /** Maven 3.8 passes over a mistyped element in silence. The tool warns of it. */
  private void addUnknownElements(Request request, Map<String, Object> known) {
    List<Object> blocks = new ArrayList<>();
    blocks.add(execution.getPlugin().getConfiguration());
    execution.getPlugin().getExecutions().forEach(each -> blocks.add(each.getConfiguration()));
    TreeSet<String> names = new TreeSet<>();
    for (Object block : blocks) {
      for (Xpp3Dom element : block == null ? new Xpp3Dom[0] : ((Xpp3Dom) block).getChildren()) {
        names.add(element.getName());
      }
    }
    for (String name : names) {
      if (!known.containsKey(name) && !ALIASES.contains(name)) {
        request.set(name, "", "<" + name + ">");
      }
    }
  }
}
