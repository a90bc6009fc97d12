package notnull.maven;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** What is known of the goals that put classes into an artifact. Each is named by its plugin and its goal. */
final class Packagers {
  private static final String JAR = "maven-jar-plugin:jar";
  private static final String TEST_JAR = "maven-jar-plugin:test-jar";
  /** These package the module's own classes. */
  private static final List<String> PLAIN = Arrays.asList(JAR, TEST_JAR, "maven-ejb-plugin:ejb", "bnd-maven-plugin:jar",
      "maven-bundle-plugin:bundle", "maven-jmod-plugin:create");
  /** These add its dependencies, and may put the result in the place of the module's jar. */
  private static final List<String> REPACKING =
      Arrays.asList("maven-shade-plugin:shade", "maven-assembly-plugin:single", "spring-boot-maven-plugin:repackage");
  /** These add its dependencies too. */
  private static final List<String> BUNDLING = Arrays.asList("maven-war-plugin:war", "maven-war-plugin:exploded",
      "maven-ear-plugin:ear", "maven-jlink-plugin:jlink", "quarkus-maven-plugin:build", "jib-maven-plugin:build",
      "jib-maven-plugin:dockerBuild", "jib-maven-plugin:buildTar");

  private Packagers() {}

  /** Any goal in the phase {@code package} is taken for one. */
  static boolean packages(MojoExecution execution, ClassSet classes) {
    if (classes == ClassSet.TEST) {
      return TEST_JAR.equals(nameOf(execution));
    }
    return "package".equals(execution.getLifecyclePhase()) || PLAIN.contains(nameOf(execution)) || bundles(execution);
  }

  static boolean bundles(MojoExecution execution) {
    return REPACKING.contains(nameOf(execution)) || BUNDLING.contains(nameOf(execution));
  }

  /**
   * The jar plugin keeps the last build's jar while no class is newer. That is wrong when the jar has been repacked,
   * since its copies of the dependencies then win over the new ones. It may be wrong after the tool has run, which
   * keeps a class's time where it cannot find the source.
   */
  static void renewStaleJar(MojoExecution execution, MavenProject project, boolean checkedAgain) {
    if (!JAR.equals(nameOf(execution))) {
      return;
    }
    File jar = new File(project.getBuild().getDirectory(), project.getBuild().getFinalName() + ".jar");
    long checked = ClassSet.MAIN.stamp(project).lastModified();
    boolean mayHaveRun = checked == 0 ? ClassSet.MAIN.history(project).exists() : checked >= jar.lastModified();
    if (checkedAgain || mayHaveRun || project.getBuildPlugins().stream().anyMatch(Packagers::repacks)) {
      // The second name is that of the jar plugin before version 3.
      project.getProperties().setProperty("maven.jar.forceCreation", "true");
      project.getProperties().setProperty("jar.forceCreation", "true");
    }
  }

  private static boolean repacks(Plugin plugin) {
    return plugin.getExecutions().stream()
        .flatMap(execution -> execution.getGoals().stream())
        .anyMatch(goal -> REPACKING.contains(plugin.getArtifactId() + ":" + goal));
  }

  static String nameOf(MojoExecution execution) {
    return execution.getArtifactId() + ":" + execution.getGoal();
  }
}
