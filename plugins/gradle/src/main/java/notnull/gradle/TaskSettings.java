package notnull.gradle;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import notnull.core.Bundle;
import notnull.core.Checksums;
import notnull.core.ClassFolders;
import notnull.core.NamedFiles;
import notnull.core.Request;

/** The settings of one compile task, in a form that is the same in every checkout. */
final class TaskSettings {
  private final ProjectTool tool;
  private final String task;
  private final boolean forTests;

  TaskSettings(ProjectTool tool, String task, boolean forTests) {
    this.tool = tool;
    this.task = task;
    this.forTests = forTests;
  }

  static String checksumOf(Collection<String> lines) throws IOException {
    return Checksums.of(new ByteArrayInputStream(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
  }

  boolean isWanted() {
    return !forTests || tool.settings().checksTests();
  }

  /** It is taken once in a build, in which a report may add to the known file between compiling and packaging. */
  String checksum() throws IOException {
    Map<String, String> taken = tool.settingsChecksums();
    if (!taken.containsKey(task)) {
      taken.put(task, checksumOf(isWanted() ? facts() : Collections.emptyList()));
    }
    return taken.get(task);
  }

  private List<String> facts() throws IOException {
    UserSettings settings = tool.settings();
    List<String> facts = new ArrayList<>();
    facts.add("tool " + Bundle.identity());
    facts.add("variable " + System.getenv().getOrDefault(Request.SWITCH_VARIABLE, ""));
    facts.add("records " + tool.records());
    settings.forEach((key, value, origin) -> {
      if (NotNullSettings.SHAPING.contains(key)) {
        facts.add(key + " " + shown(value));
      }
    });
    NamedFiles named = settings.namedFiles();
    for (File file : named.read()) {
      facts.addAll(listing(file, true));
    }
    if (named.recordsInThisCheckout()) {
      facts.add("checkout " + settings.folders().get(0));
    }
    return facts;
  }

  private String shown(Object value) {
    if (value instanceof Collection) {
      List<String> items = new ArrayList<>();
      for (Object item : (Collection<?>) value) {
        items.add(shown(item));
      }
      return items.toString();
    }
    return value instanceof File ? tool.settings().portable((File) value) : value.toString();
  }

  /** The files at or below a path. Of a generated source, the tool uses only the name. */
  Set<String> listing(File start, boolean withContents) throws IOException {
    Set<String> lines = new TreeSet<>();
    ClassFolders.search(start.toPath(), (file, attributes) -> {
      lines.add(shown(file.toFile()) + (withContents ? " " + Checksums.of(file) : ""));
      return false;
    });
    return lines;
  }
}
