package notnull.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import notnull.core.Host;
import notnull.core.Request;
import notnull.core.TestAgent;
import notnull.core.ToolException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Gives the agent to Surefire and Failsafe, through the property that JaCoCo's plugin uses too. */
final class AgentMode {
  private static final String ARG_LINE = "argLine";
  private static final List<String> TEST_PLUGINS = Arrays.asList("maven-surefire-plugin", "maven-failsafe-plugin");

  private final MavenSession session;
  /** For each folder of classes that this build leaves to the agent, its line in the agent's list. */
  private final Map<File, String> lines = new ConcurrentHashMap<>();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  private AgentMode(MavenSession session) {
    this.session = session;
  }

  static AgentMode of(MavenSession session) {
    return PerBuild.get(session, AgentMode.class, () -> new AgentMode(session));
  }

  void add(MavenProject project, ClassSet classes, Request request) {
    lines.put(classes.folder(project), TestAgent.line(request, new File(project.getBuild().getDirectory())));
  }

  /** A module's tests need the agent for its own classes, and for those of the modules that it depends on. */
  void equipTests(MavenProject project, String node, Host host) throws ToolException {
    List<String> needed = lines.isEmpty() ? new ArrayList<>() : linesFor(project);
    if (needed.isEmpty() || "pom".equals(project.getPackaging())) {
      return;
    }
    File list = new File(project.getBuild().getDirectory(), "notnull/agent.jsonl");
    String ours =
        TestAgent.arguments(list, needed, node, host).stream().map(AgentMode::quoted).collect(Collectors.joining(" "));
    String others = project.getProperties().getProperty(ARG_LINE, "");
    if (!others.contains(ours)) {
      project.getProperties().setProperty(ARG_LINE, (others + " " + ours).trim());
    }
    if (new File(project.getBuild().getTestSourceDirectory()).exists() || ClassSet.TEST.hasClasses(project)) {
      warnOfLoss(project, host);
    }
  }

  private List<String> linesFor(MavenProject project) {
    List<MavenProject> modules = new ArrayList<>();
    // An IDE builds one module at a time, and has no graph.
    if (session.getProjectDependencyGraph() != null) {
      modules.addAll(session.getProjectDependencyGraph().getUpstreamProjects(project, true));
    }
    modules.add(project);
    return modules.stream()
        .flatMap(module -> Arrays.stream(ClassSet.values()).map(classes -> classes.folder(module)))
        .filter(lines::containsKey)
        .map(lines::get)
        .collect(Collectors.toList());
  }

  private void warnOfLoss(MavenProject project, Host host) {
    for (Plugin plugin : project.getBuildPlugins()) {
      for (PluginExecution execution : plugin.getExecutions()) {
        String cause = TEST_PLUGINS.contains(plugin.getArtifactId()) ? causeOfLoss(project, execution) : null;
        if (cause != null && warned.add(project.getId() + plugin.getArtifactId() + cause)) {
          host.log().warning("notnull: the tests that " + plugin.getArtifactId() + " runs in " + project.getArtifactId()
              + " get no agent, and so no checks: " + cause);
        }
      }
    }
  }

  private String causeOfLoss(MavenProject project, PluginExecution execution) {
    String forks = valueIn(execution, "forkCount");
    if (forks == null) {
      forks = fromCommandLine("forkCount", project.getProperties().getProperty("forkCount"));
    }
    if ("0".equals(forks)) {
      return "forkCount is 0, so they have no JVM of their own";
    }
    String configured = valueIn(execution, ARG_LINE);
    if (configured == null) {
      return fromCommandLine(ARG_LINE, null) == null ? null
          : "-DargLine replaces it; write <argLine>@{argLine} ${moreArguments}</argLine>, and set that property";
    }
    // Maven has already filled in ${argLine} if the property had a value before any goal ran.
    return configured.contains("@{argLine}") || configured.contains("${argLine}") ? null
        : "its <argLine> replaces ours; start that with @{argLine}, and give the POM an empty property argLine";
  }

  private String fromCommandLine(String name, String otherwise) {
    return session.getUserProperties().getProperty(name, session.getSystemProperties().getProperty(name, otherwise));
  }

  private static String valueIn(PluginExecution execution, String name) {
    Xpp3Dom configuration = (Xpp3Dom) execution.getConfiguration();
    Xpp3Dom element = configuration == null ? null : configuration.getChild(name);
    return element == null || element.getValue() == null || element.getValue().isEmpty() ? null : element.getValue();
  }

  /** Surefire splits the line as a shell would, but knows no escapes. */
  private static String quoted(String argument) {
    return '"' + argument.replace("\"", "\"'\"'\"") + '"';
  }
}
