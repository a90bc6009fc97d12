package notnull.maven;

import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import notnull.core.Request;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** The properties that are settings, by their whole names. */
final class SettingProperties {
  private SettingProperties() {}

  static Map<String, String> of(MavenProject project) {
    Map<String, String> settings = among(project.getProperties());
    // An empty property is the usual way to leave a setting to a profile.
    settings.values().removeIf(String::isEmpty);
    return settings;
  }

  static Map<String, String> ofCommandLine(MavenSession session) {
    Map<String, String> settings = among(session.getSystemProperties());
    settings.putAll(among(session.getUserProperties()));
    return settings;
  }

  static String keyOf(String name) {
    return name.equals(Request.ERIS_SWITCH) ? "instrument" : name.substring(Request.PROPERTY_PREFIX.length());
  }

  private static Map<String, String> among(Properties properties) {
    Map<String, String> settings = new TreeMap<>();
    for (Object key : properties.keySet()) {
      String name = key.toString();
      if (name.startsWith(Request.PROPERTY_PREFIX) || name.equals(Request.ERIS_SWITCH)) {
        settings.put(name, String.valueOf(properties.get(key)));
      }
    }
    return settings;
  }
}
