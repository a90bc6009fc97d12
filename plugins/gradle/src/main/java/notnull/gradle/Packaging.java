package notnull.gradle;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import notnull.core.RecordingClasses;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.FileTreeElement;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.bundling.AbstractArchiveTask;

/**
 * The last word on the classes of a jar or another archive, just before it is written. As a condition, it says
 * whether the archive may count as up to date: not while there is something to say. It starts no process.
 */
final class Packaging implements Action<Task>, Spec<Task> {
  private final Provider<Boolean> asksForRecording;
  private final List<Seal> seals;

  private Packaging(Provider<Boolean> asksForRecording, List<Seal> seals) {
    this.asksForRecording = asksForRecording;
    this.seals = seals;
  }

  /** The seals are those of the project's compile tasks, which Gradle may set up later. */
  static void guard(Task archive, ProjectTool tool, List<Seal> seals) {
    Packaging guard = new Packaging(BuildProjects.anyRecords(archive.getProject()), seals);
    tool.register(archive);
    archive.doFirst("compare the null checks with the settings", guard);
    archive.getOutputs().upToDateWhen(guard);
  }

  @Override
  public boolean isSatisfiedBy(Task task) {
    return !asksForRecording.get() && breaches(task, unsealed -> { }).isEmpty();
  }

  @Override
  public void execute(Task task) {
    String archive = ((AbstractArchiveTask) task).getArchiveFileName().get();
    List<String> breaches = breaches(task, seal -> task.getLogger().warn(
        "notnull: " + archive + " gets classes from " + seal.folder() + " that " + seal.task()
            + " did not compile, so no checks were added to them."));
    if (!breaches.isEmpty()) {
      throw new GradleException("notnull: " + archive + " is not built, since " + String.join(" Also, ", breaches));
    }
    List<String> recording = recordingClasses(task);
    if (recording.isEmpty()) {
      return;
    }
    if (!asksForRecording.get()) {
      throw new GradleException("notnull: " + archive + " is not built, since it would get classes that record nulls,"
          + " which this build does not ask for: " + Seal.some(recording) + ". Build those again without"
          + " onNull=record.");
    }
    task.getLogger().warn("notnull: " + archive + " gets classes that record nulls and never throw. Do not ship it:"
        + " build it again without onNull=record.");
  }

  private List<String> breaches(Task task, Consumer<Seal> whenAbsent) {
    Map<Seal, List<String>> packaged = new LinkedHashMap<>();
    forEachClass(task, entry -> seals.stream()
        .filter(seal -> isFrom(seal.folder(), entry))
        .forEach(seal -> packaged.computeIfAbsent(seal, key -> new ArrayList<>()).add(entry.getPath())));
    List<String> breaches = new ArrayList<>();
    packaged.forEach((seal, names) -> {
      try {
        String breach = seal.exists() ? seal.breach(names) : null;
        if (breach != null) {
          breaches.add(breach);
        } else if (packaged.keySet().stream().noneMatch(any -> any.exists() && any.folder().equals(seal.folder()))) {
          whenAbsent.accept(seal);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    });
    return breaches;
  }

  /** To ask an entry for its file would unpack the jars that a fat jar is made of. */
  private static boolean isFrom(File folder, FileTreeElement entry) {
    File file = new File(folder, entry.getPath());
    return file.isFile() && file.length() == entry.getSize() && file.lastModified() == entry.getLastModified();
  }

  private static List<String> recordingClasses(Task task) {
    List<String> names = new ArrayList<>();
    forEachClass(task, entry -> {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      entry.copyTo(bytes);
      if (RecordingClasses.records(bytes.toByteArray())) {
        names.add(entry.getPath());
      }
    });
    return names;
  }

  private static void forEachClass(Task task, Consumer<FileTreeElement> visitor) {
    ((AbstractArchiveTask) task).getSource().getAsFileTree().visit(entry -> {
      if (!entry.isDirectory() && entry.getName().endsWith(".class")) {
        visitor.accept(entry);
      }
    });
  }
}
