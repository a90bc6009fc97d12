package notnull.maven;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** What a module's POM says of this plugin. */
final class ThisPlugin {
  static final String KEY = "notnull:notnull-maven-plugin";

  private ThisPlugin() {}

  /** Each execution of the goal that checks some classes, as a command line would name it. */
  static List<String> tasks(MavenProject project, ClassSet classes) {
    List<String> tasks = new ArrayList<>();
    Plugin plugin = project.getPlugin(KEY);
    if (plugin != null) {
      for (PluginExecution execution : plugin.getExecutions()) {
        if (execution.getGoals().contains(classes.goal()) && !"none".equals(execution.getPhase())) {
          tasks.add(KEY + ":" + plugin.getVersion() + ":" + classes.goal() + "@" + execution.getId());
        }
      }
    }
    return tasks;
  }

  /** Whether Maven can tell from this POM what {@code notnull:} stands for. */
  static boolean isNamedIn(MavenProject project) {
    return project.getPlugin(KEY) != null
        || project.getPluginManagement() != null
            && project.getPluginManagement().getPlugins().stream().anyMatch(plugin -> KEY.equals(plugin.getKey()));
  }
}
