package notnull.agent;

import java.io.File;
import java.io.UnsupportedEncodingException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where a JVM's classes come from. */
final class ClassPaths {
  private ClassPaths() {}

  /** The module path, and then the class path. */
  static List<File> ofJvm() {
    List<File> entries = new ArrayList<>();
    for (File entry : entriesOf("jdk.module.path")) {
      File[] modules = new File(entry, "module-info.class").exists() ? null : entry.listFiles();
      if (modules == null) {
        entries.add(entry);
      } else {
        Arrays.sort(modules);
        entries.addAll(Arrays.asList(modules));
      }
    }
    entries.addAll(entriesOf("java.class.path"));
    return entries;
  }

  /** Whether a loader sees the JVM's class path, and then the URLs that it and its other parents search. */
  static List<String> of(ClassLoader loader) {
    List<String> parts = new ArrayList<>();
    ClassLoader system = ClassLoader.getSystemClassLoader();
    ClassLoader each = loader;
    for (; each != null && each != system; each = each.getParent()) {
      URL[] urls = each instanceof URLClassLoader ? ((URLClassLoader) each).getURLs() : null;
      for (int i = 0; urls != null && i < urls.length; i++) {
        parts.add(i, String.valueOf(urls[i]));
      }
    }
    parts.add(0, String.valueOf(each != null));
    return parts;
  }

  /** The URL of the folder or jar that a class comes from, or null. */
  static String placeOf(ClassLoader loader, ProtectionDomain domain, String name) {
    CodeSource source = domain.getCodeSource();
    if (source != null && source.getLocation() != null) {
      return source.getLocation().toString();
    }
    // A loader need not say where it has a class from, but may still offer the file.
    URL file = loader.getResource(name + ".class");
    if (file == null) {
      return null;
    }
    String url = file.toString();
    int end = url.lastIndexOf('/');
    for (int at = name.indexOf('/'); at >= 0; at = name.indexOf('/', at + 1)) {
      end = url.lastIndexOf('/', end - 1);
    }
    return url.substring(0, end + 1);
  }

  /** The path in a URL, which may go on inside a jar. Null for one that is not local, as those of the JDK are. */
  static File fileOf(String url) {
    String inner = url.startsWith("jar:") ? url.substring("jar:".length()) : url;
    if (!inner.startsWith("file:") && !inner.startsWith("nested:")) {
      return null;
    }
    String path = inner.substring(inner.indexOf(':') + 1);
    try {
      return new File(path.indexOf('%') < 0 ? path : URLDecoder.decode(path.replace("+", "%2B"), "UTF-8"));
    } catch (UnsupportedEncodingException | IllegalArgumentException e) {
      return null;
    }
  }

  private static List<File> entriesOf(String property) {
    List<File> entries = new ArrayList<>();
    String path = System.getProperty(property, "");
    for (String entry : path.isEmpty() ? new String[0] : path.split(File.pathSeparator)) {
      entries.add(new File(entry).getAbsoluteFile());
    }
    return entries;
  }
}
