package notnull.maven;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Properties;
import notnull.core.BuildLog;
import notnull.core.ToolException;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.realm.ClassRealm;

/**
 * Keeps Maven's build-cache extension from handing out classes that other settings made. Its key covers a module's
 * sources and its plugins' XML, but no property, variable or file of ours, and on a hit none of our goals runs.
 * So either the key is completed before the build, or the build stores nothing.
 */
final class BuildCache {
  private static final String FACTS =
      "META-INF/maven/org.apache.maven.extensions/maven-build-cache-extension/pom.properties";
  private static final String PROPERTY = "maven.build.cache.";
  private static final ComparableVersion FIRST_TO_SKIP_SAVING = new ComparableVersion("1.2.0");

  private final MavenSession session;
  /** Null when the build has no cache. */
  private final String version;
  private String whyNoKey = "Add <extensions>true</extensions> to the plugin's block to tell it.";
  private boolean warned;

  private BuildCache(MavenSession session) {
    this.session = session;
    version = "false".equalsIgnoreCase(property("enabled", "true")) ? null : loadedVersion();
  }

  static BuildCache of(MavenSession session) {
    return PerBuild.get(session, BuildCache.class, () -> new BuildCache(session));
  }

  /** Gives the plugin an execution without goals, whose id is a digest of what the cache cannot see. */
  synchronized void completeKeys(BuildLog log) {
    if (version == null) {
      return;
    }
    try {
      for (MavenProject project : session.getProjects()) {
        Plugin plugin = project.getPlugin(ThisPlugin.KEY);
        if (plugin != null) {
          PluginExecution marker = new PluginExecution();
          marker.setId("inputs-" + HiddenInputs.digest(session, project, plugin));
          plugin.addExecution(marker);
          plugin.flushExecutionMap();
        }
      }
      whyNoKey = readsPomsAgain() ? "It cannot be told while its configuration has <discovery>." : null;
    } catch (IOException e) {
      whyNoKey = "One of them cannot be read: " + e;
    }
    log.debug("notnull: the build cache's keys are " + (whyNoKey == null ? "complete" : "incomplete"));
  }

  /** For each goal that shapes classes. */
  synchronized void requireKey(BuildLog log) {
    if (version != null && whyNoKey != null && !warned) {
      warned = true;
      String outcome = skipSaving() ? "this build is not stored in it" : "it may hand out classes with other checks";
      log.warning("notnull: the build cache does not know the plugin's properties and files, so " + outcome + ". "
          + whyNoKey);
    }
  }

  /** Recording classes hold a path of this checkout, and a hit would skip the tests that are to take the notes. */
  synchronized void keepOutRecording() throws ToolException {
    if (version != null && !skipSaving() && whyNoKey != null) {
      throw new ToolException("notnull: version " + version + " of the build cache would hand these recording classes"
          + " to later builds; record with -D" + PROPERTY + "enabled=false, or upgrade it to " + FIRST_TO_SKIP_SAVING);
    }
  }

  /** It holds for the whole build, since other modules may bundle these classes. False if the cache is too old. */
  private boolean skipSaving() {
    session.getUserProperties().setProperty(PROPERTY + "skipSave", "true");
    return new ComparableVersion(version).compareTo(FIRST_TO_SKIP_SAVING) >= 0;
  }

  /** The cache then takes its keys from the files, and not from the models that we can complete. */
  private boolean readsPomsAgain() throws IOException {
    File usual = new File(session.getRequest().getMultiModuleProjectDirectory(), ".mvn/maven-build-cache-config.xml");
    File config = new File(property("configPath", usual.getPath()));
    return config.isFile()
        && new String(Files.readAllBytes(config.toPath()), StandardCharsets.UTF_8)
            .replaceAll("(?s)<!--.*?-->", "")
            .contains("<discovery");
  }

  private String property(String name, String otherwise) {
    return session.getUserProperties()
        .getProperty(PROPERTY + name, session.getSystemProperties().getProperty(PROPERTY + name, otherwise));
  }

  /** The extension may be declared in {@code .mvn}, in a POM or in Maven's own folder. */
  private static String loadedVersion() {
    ClassLoader own = BuildCache.class.getClassLoader();
    if (!(own instanceof ClassRealm)) {
      return null;
    }
    for (ClassRealm realm : ((ClassRealm) own).getWorld().getRealms()) {
      URL facts = realm.findResource(FACTS);
      if (facts != null) {
        try (InputStream in = facts.openStream()) {
          Properties properties = new Properties();
          properties.load(in);
          return properties.getProperty("version");
        } catch (IOException e) {
          return "0";
        }
      }
    }
    return null;
  }
}
