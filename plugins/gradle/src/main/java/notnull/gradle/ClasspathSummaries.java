package notnull.gradle;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import notnull.core.Checksums;
import notnull.core.ClassFolders;

/**
 * What the tool reads on the classpath and Gradle overlooks: annotations on types, the bodies of methods, and the
 * jars that a manifest names. A parameter that became nullable there would keep its check in every override and
 * call. A summary is the same in every checkout.
 */
final class ClasspathSummaries {
  /** By the summary of a jar's bytes, so that a daemon unpacks a jar once. */
  private static final Map<String, String> ANNOTATIONS_OF_JARS = new ConcurrentHashMap<>();

  /** For one build, in which an entry is finished before any task compiles against it. */
  private final Map<String, String> summaries = new ConcurrentHashMap<>();
  private final Map<File, List<File>> manifests = new ConcurrentHashMap<>();

  /** The entries, and whatever their manifests' {@code Class-Path} leads to. */
  Set<File> reachedFrom(Collection<File> entries) throws IOException {
    Set<File> reached = new LinkedHashSet<>();
    List<File> next = new ArrayList<>(entries);
    for (int i = 0; i < next.size(); i++) {
      File entry = next.get(i);
      if (reached.add(entry) && entry.isFile()) {
        if (!manifests.containsKey(entry)) {
          manifests.put(entry, namedBy(entry));
        }
        next.addAll(manifests.get(entry));
      }
    }
    return reached;
  }

  /** Text that changes with the annotations on types in a folder or a jar, or if it is whole, with any class. */
  String of(File entry, boolean whole) throws IOException {
    String key = whole + " " + entry;
    if (!summaries.containsKey(key)) {
      summaries.put(key, entry.isFile() ? ofJar(entry, whole) : ofFolder(entry, whole));
    }
    return summaries.get(key);
  }

  private static String ofFolder(File folder, boolean whole) throws IOException {
    Set<String> lines = new TreeSet<>();
    ClassFolders.search(folder.toPath(), (file, attributes) -> {
      String name = folder.toPath().relativize(file).toString().replace(File.separatorChar, '/');
      if (name.endsWith(".class") && whole) {
        lines.add(name + " " + Checksums.of(file));
      } else if (name.endsWith(".class")) {
        addAnnotations(lines, name, Files.readAllBytes(file));
      }
      return false;
    });
    return TaskSettings.checksumOf(lines);
  }

  private static String ofJar(File file, boolean whole) throws IOException {
    try (ZipFile jar = new ZipFile(file)) {
      List<? extends ZipEntry> classes = Collections.list(jar.entries());
      classes.removeIf(entry -> !entry.getName().endsWith(".class"));
      // A jar's directory has a checksum of each entry, so nothing is unpacked for this.
      long sum = classes.stream().mapToLong(entry -> entry.getCrc() * (entry.getName().hashCode() | 1L)).sum();
      String bytes = classes.size() + " " + Long.toHexString(sum);
      if (!whole && !ANNOTATIONS_OF_JARS.containsKey(bytes)) {
        ANNOTATIONS_OF_JARS.put(bytes, annotationsIn(jar, classes));
      }
      return whole ? bytes : ANNOTATIONS_OF_JARS.get(bytes);
    } catch (ZipException e) {
      // A classpath may hold other files, and a damaged jar is for the compiler to report.
      return "no jar " + file.length();
    }
  }

  private static String annotationsIn(ZipFile jar, List<? extends ZipEntry> classes) throws IOException {
    Set<String> lines = new TreeSet<>();
    for (ZipEntry entry : classes) {
      byte[] bytes = new byte[Math.toIntExact(entry.getSize())];
      try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
        in.readFully(bytes);
      }
      addAnnotations(lines, entry.getName(), bytes);
    }
    return TaskSettings.checksumOf(lines);
  }

  private static void addAnnotations(Set<String> lines, String name, byte[] classFile) {
    TypeAnnotations.of(classFile).forEach(line -> lines.add(name + " " + line));
  }

  private static List<File> namedBy(File file) {
    List<File> named = new ArrayList<>();
    for (String url : classPathOf(file).trim().split("\\s+")) {
      try {
        URI target = file.toURI().resolve(new URI(url));
        if (!url.isEmpty() && "file".equals(target.getScheme())) {
          named.add(new File(target));
        }
      } catch (URISyntaxException | IllegalArgumentException expected) {
        // It names no file, so the tool reads nothing there.
      }
    }
    return named;
  }

  private static String classPathOf(File file) {
    try (ZipFile jar = new ZipFile(file)) {
      ZipEntry entry = jar.getEntry(JarFile.MANIFEST_NAME);
      if (entry == null) {
        return "";
      }
      try (InputStream in = jar.getInputStream(entry)) {
        return (String) new Manifest(in).getMainAttributes().getOrDefault(Attributes.Name.CLASS_PATH, "");
      }
    } catch (IOException e) {
      return "";
    }
  }
}
