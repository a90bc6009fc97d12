package notnull.gradle;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import notnull.core.SharedTool;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/** Holds the shared process. Gradle closes it when the build ends, though its daemon lives on. */
public abstract class ToolService implements BuildService<BuildServiceParameters.None>, AutoCloseable {
  private final SharedTool tool = new SharedTool();
  private final ClasspathSummaries summaries = new ClasspathSummaries();
  private final Map<String, String> settingsChecksums = new ConcurrentHashMap<>();

  SharedTool tool() {
    return tool;
  }

  ClasspathSummaries summaries() {
    return summaries;
  }

  /** By the path of a compile task. */
  Map<String, String> settingsChecksums() {
    return settingsChecksums;
  }

  @Override
  public void close() {
    tool.close();
  }
}
