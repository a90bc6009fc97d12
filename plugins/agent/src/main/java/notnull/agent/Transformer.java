package notnull.agent;

import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;

/** Hears of every class that the JVM loads or replaces, and passes on those of the program. */
final class Transformer implements ClassFileTransformer {
  private final Classes classes;
  private final boolean loads;
  private final boolean replaces;

  Transformer(Classes classes, boolean loads, boolean replaces) {
    this.classes = classes;
    this.loads = loads;
    this.replaces = replaces;
  }

  @Override
  public byte[] transform(ClassLoader loader, String name, Class<?> replaced, ProtectionDomain domain, byte[] bytes) {
    // These come first, and need no class that may be the one being loaded.
    if (loader == null || name == null || domain == null || isOurs(name)) {
      return null;
    }
    // Some JVMs pass the class being replaced along with those that are loaded to verify it.
    if (replaced != null && replaced.getName().replace('.', '/').equals(name)) {
      return replaces ? classes.replace(loader, name, bytes) : null;
    }
    return loads ? classes.load(loader, name, domain, bytes) : null;
  }

  private static boolean isOurs(String name) {
    return name.startsWith("notnull/agent/") || name.startsWith("notnull/core/");
  }
}
