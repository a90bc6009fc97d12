package notnull.agent;

import java.io.File;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import notnull.core.ClassFolders;

/** The program's classes, by loader. It hands the tool those that may need it. */
final class Classes {
  private final JvmSettings settings;
  private final Checker checker;
  private final Map<ClassLoader, OfLoader> loaders = new WeakHashMap<>();

  Classes(JvmSettings settings, Checker checker) {
    this.settings = settings;
    this.checker = checker;
  }

  /** The bytes to load, or null for those given. */
  byte[] load(ClassLoader loader, String name, ProtectionDomain domain, byte[] bytes) {
    OfLoader known = of(loader);
    String url = ClassPaths.placeOf(loader, domain, name);
    Source source = url == null ? Source.IGNORED : sourceAt(url, loader, known);
    return isNeeded(source.need, bytes) ? known.keep(source, name, bytes, checker.load(source, name, bytes)) : null;
  }

  /** A mocking library asks for the same class again, and a debugger brings another one. */
  byte[] replace(ClassLoader loader, String name, byte[] bytes) {
    OfLoader known = of(loader);
    Changed before = known.changed.get(name);
    if (before == null) {
      return null;
    }
    if (before.checksum == checksumOf(bytes)) {
      return before.result;
    }
    byte[] result = checker.swap(before.source, name, bytes, before.result);
    return known.keep(before.source, name, bytes, result);
  }

  private Source sourceAt(String url, ClassLoader loader, OfLoader known) {
    Source source = known.sources.get(url);
    if (source == null) {
      File place = ClassPaths.fileOf(url);
      Need need = place == null ? Need.NONE : settings.needOf(place);
      source = need == Need.NONE ? Source.IGNORED : new Source(need, url, ClassPaths.of(loader));
      known.sources.put(url, source);
    }
    return source;
  }

  private OfLoader of(ClassLoader loader) {
    OfLoader fresh = new OfLoader();
    synchronized (loaders) {
      OfLoader known = loaders.putIfAbsent(loader, fresh);
      return known == null ? fresh : known;
    }
  }

  private static boolean isNeeded(Need need, byte[] bytes) {
    return need == Need.ALL_CLASSES || need == Need.CHECKED_CLASSES && ClassFolders.isRewritten(bytes);
  }

  private static long checksumOf(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return (long) bytes.length << Integer.SIZE | checksum.getValue();
  }

  /** What is known of one class loader. None of it refers to the loader, which can still be unloaded. */
  private static final class OfLoader {
    final Map<String, Source> sources = new ConcurrentHashMap<>();
    final Map<String, Changed> changed = new ConcurrentHashMap<>();

    byte[] keep(Source source, String name, byte[] given, byte[] result) {
      if (result != null) {
        changed.put(name, new Changed(source, checksumOf(given), result));
      }
      return result;
    }
  }

  /** A class with the tool's bytes. Whatever replaces it must have the same methods, helpers included. */
  private static final class Changed {
    final Source source;
    final long checksum;
    final byte[] result;

    Changed(Source source, long checksum, byte[] result) {
      this.source = source;
      this.checksum = checksum;
      this.result = result;
    }
  }
}
