package notnull.gradle;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import notnull.core.NamedFiles;
import org.gradle.api.tasks.Input;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * All that decides the checks and is not an input of the compile task already. It gives the compiler no
 * argument: a provider of arguments is how a task takes inputs that are worked out just before it runs,
 * even under the configuration cache. No path of the checkout is in it, so cached classes can move.
 */
public final class CheckInputs implements CommandLineArgumentProvider {
  private final ProjectTool tool;
  private final TaskSettings settings;
  private final SetFiles files;

  CheckInputs(ProjectTool tool, TaskSettings settings, SetFiles files) {
    this.tool = tool;
    this.settings = settings;
    this.files = files;
  }

  @Override
  public Iterable<String> asArguments() {
    return Collections.emptyList();
  }

  @Input
  public List<String> getNullChecks() throws IOException {
    List<String> facts = new ArrayList<>();
    facts.add("settings " + settings.checksum());
    if (!settings.isWanted()) {
      return facts;
    }
    NamedFiles named = tool.settings().namedFiles();
    for (File root : named.paths("sources")) {
      facts.addAll(settings.listing(root, !files.roots().contains(root)));
    }
    for (File root : named.paths("generated")) {
      facts.addAll(settings.listing(root, false));
    }
    for (File root : new SourceRoots(files.roots(), tool.buildFolder()).generated()) {
      facts.addAll(settings.listing(root, false));
    }
    files.namesakes().forEach(file -> facts.add(tool.settings().portable(file)));

    ClasspathSummaries summaries = tool.summaries();
    Predicate<File> isLibrary = files.libraries();
    Set<File> classpath = files.classpath();
    boolean readsBodies = named.keepsOwnChecks();
    for (File entry : summaries.reachedFrom(classpath)) {
      // A library changes seldom, and to unpack them all would take seconds.
      facts.add(summaries.of(entry, readsBodies || isLibrary.test(entry) || !classpath.contains(entry)));
    }
    for (File entry : summaries.reachedFrom(named.classpath())) {
      facts.add(summaries.of(entry, true));
    }
    return facts;
  }
}
