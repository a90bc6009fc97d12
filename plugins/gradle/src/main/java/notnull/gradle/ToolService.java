package notnull.gradle;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import notnull.core.SharedTool;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** What the tasks of one build share. */
public abstract class ToolService implements BuildService<BuildServiceParameters.None> {
  /** A daemon keeps a plugin's classes between builds, and with them this process, until it has been idle too long. */
  private static final SharedTool TOOL = new SharedTool();

  private final ClasspathSummaries summaries = new ClasspathSummaries();
  private final Map<String, String> settingsChecksums = new ConcurrentHashMap<>();

  SharedTool tool() {
    return TOOL;
  }

  ClasspathSummaries summaries() {
    return summaries;
  }

  /** By the path of a compile task. */
  Map<String, String> settingsChecksums() {
    return settingsChecksums;
  }
}
