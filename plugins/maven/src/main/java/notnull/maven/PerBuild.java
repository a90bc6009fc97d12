package notnull.maven;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.eclipse.aether.SessionData;

/** Keeps one object of a class for all the modules and threads of a build. */
final class PerBuild {
  private PerBuild() {}

  static synchronized <T> T get(MavenSession session, Class<T> type, Supplier<T> create) {
    SessionData data = session.getRepositorySession().getData();
    // An IDE keeps its repository session for longer than one build, so the start time is part of the key.
    List<Object> key = Arrays.asList(type, session.getStartTime());
    if (data.get(key) == null) {
      data.set(key, create.get());
    }
    return type.cast(data.get(key));
  }
}
