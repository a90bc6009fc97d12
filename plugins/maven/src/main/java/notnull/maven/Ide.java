package notnull.maven;

import java.io.File;
import notnull.core.BuildLog;
import org.codehaus.plexus.PlexusContainer;

/**
 * Tells m2e, which runs the goals in Eclipse and VS Code, of files that have changed behind its back. It has
 * plexus-build-api in Maven's own class loader. Going there by reflection spares every other build a dependency.
 */
final class Ide {
  private static final String API = "org.sonatype.plexus.build.incremental.";

  private Ide() {}

  /** A folder stands for all that is below it. */
  static void refresh(PlexusContainer container, File changed, BuildLog log) {
    ClassLoader maven = container.getContainerRealm();
    try {
      Object context = maven.loadClass(API + "ThreadBuildContext").getMethod("getContext").invoke(null);
      maven.loadClass(API + "BuildContext").getMethod("refresh", File.class).invoke(context, changed);
    } catch (ReflectiveOperationException | LinkageError e) {
      log.debug("notnull: no IDE was told of " + changed + ": " + e);
    }
  }
}
