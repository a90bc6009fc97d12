package notnull.maven;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import notnull.core.Bundle;
import notnull.core.Checksums;
import notnull.core.ClassFolders;
import notnull.core.NamedFiles;
import notnull.core.Request;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What decides a module's checks besides its sources, its dependencies and the plugin's XML. */
final class HiddenInputs {
  private HiddenInputs() {}

  /** It holds no path of the checkout, so that machines can share a cache. */
  static String digest(MavenSession session, MavenProject project, Plugin plugin) throws IOException {
    Map<String, Object> properties = byKey(SettingProperties.of(project));
    Map<String, Object> commandLine = byKey(SettingProperties.ofCommandLine(session));
    List<Object> facts = new ArrayList<>(Arrays.asList(Bundle.identity(), properties, commandLine));
    facts.add(session.getSystemProperties().getProperty("env." + Request.SWITCH_VARIABLE));
    List<File> folders = ReactorFolders.around(project, session.getRequest().getPom());
    for (PluginExecution execution : plugin.getExecutions()) {
      Map<String, Object> settings = new HashMap<>(properties);
      addElements(plugin.getConfiguration(), settings);
      addElements(execution.getConfiguration(), settings);
      settings.putAll(commandLine);
      NamedFiles named = new NamedFiles(folders, Collections.emptyList(), settings);
      List<File> files = named.read();
      files.addAll(named.paths("classpath"));
      files.addAll(named.paths("generated"));
      for (File file : files) {
        // What the build itself writes there follows from the sources.
        if (!file.toPath().normalize().startsWith(project.getBuild().getDirectory())) {
          facts.add(contents(file));
        }
      }
    }
    String text = facts.toString().replace(folders.get(folders.size() - 1).getPath(), "");
    return Checksums.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static Map<String, Object> byKey(Map<String, String> properties) {
    Map<String, Object> settings = new TreeMap<>();
    // Where two properties mean one key, both count.
    properties.forEach((name, value) -> settings.merge(SettingProperties.keyOf(name), value, (a, b) -> a + "," + b));
    settings.remove("node");
    return settings;
  }

  private static void addElements(Object configuration, Map<String, Object> settings) {
    for (Xpp3Dom element : configuration == null ? new Xpp3Dom[0] : ((Xpp3Dom) configuration).getChildren()) {
      List<String> items = Arrays.stream(element.getChildren())
          .map(Xpp3Dom::getValue)
          .filter(item -> item != null && !item.isEmpty())
          .collect(Collectors.toList());
      if (!items.isEmpty()) {
        settings.put(element.getName(), items);
      } else if (element.getValue() != null && !element.getValue().isEmpty()) {
        settings.put(element.getName(), element.getValue());
      }
    }
  }

  private static Map<String, String> contents(File start) throws IOException {
    Map<String, String> checksums = new TreeMap<>();
    ClassFolders.search(start.toPath(), (file, attributes) -> {
      checksums.put(start.toPath().relativize(file).toString().replace('\\', '/'), Checksums.of(file));
      return false;
    });
    return checksums;
  }
}
