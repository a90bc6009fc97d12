import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Gatherers;
import java.util.zip.ZipFile;

/**
 * Judges a jar's classes after they were rewritten, and prints each one's path and outcome. Needs JDK 24 or later.
 * Arguments: the jar, the folder of rewritten classes, a file with each class's path and name, and a class path.
 */
public class Judge {

  /** So many classes share a loader, which is then dropped to free its metaspace. */
  private static final int BATCH = 10_000;
  private static final String LINKED = "linked";
  private static final String VERIFIED = "verified";

  /** By root, such as META-INF/versions/11/, the path of each name. */
  private static final Map<String, Map<String, String>> ROOTS = new LinkedHashMap<>();
  private static final List<JarFile> DEPENDENCIES = new ArrayList<>();

  interface Source {
    InputStream open(String path) throws IOException;
  }

  public static void main(String[] args) throws Exception {
    ZipFile jar = new ZipFile(args[0]);
    Source original = path -> jar.getInputStream(jar.getEntry(path));
    Source rewritten = path -> Files.newInputStream(Path.of(args[1], path));
    for (String line : Files.readAllLines(Path.of(args[2]))) {
      String[] pathAndName = line.split("\t");
      ROOTS.computeIfAbsent(rootOf(pathAndName[0], pathAndName[1]), root -> new LinkedHashMap<>())
          .put(pathAndName[1], pathAndName[0]);
    }
    for (String entry : args[3].split(File.pathSeparator)) {
      if (entry.endsWith(".jar")) DEPENDENCIES.add(new JarFile(new File(entry), false, ZipFile.OPEN_READ, Runtime.version()));
    }

    StringBuilder out = new StringBuilder();
    for (Map<String, String> root : ROOTS.values()) {
      for (List<String> batch : root.keySet().stream().gather(Gatherers.windowFixed(BATCH)).toList()) {
        Loader before = new Loader(original, root);
        Loader after = new Loader(rewritten, root);
        for (String name : batch) out.append(root.get(name)).append('\t').append(judge(name, before, after)).append('\n');
      }
    }
    System.out.print(out);
  }

  /** Shading leaves some classes at a path that does not end in their name. Each of those is a root by itself. */
  private static String rootOf(String path, String name) {
    String file = name + ".class";
    return path.endsWith(file) ? path.substring(0, path.length() - file.length()) : path;
  }

  private static String judge(String name, Loader before, Loader after) {
    Throwable failure = after.link(name);
    if (failure == null) return LINKED;
    Throwable earlier = before.link(name);
    if (earlier == null || earlier.getClass() != failure.getClass()) return worse(failure);

    // HotSpot stops at its first complaint, which may hide ours. This verifier goes on to the next method.
    List<String> errors = after.verify(name);
    if (errors.isEmpty()) return VERIFIED;
    List<String> earlierErrors = before.verify(name);
    List<String> rejections = rejections(errors);
    if (errors.size() > earlierErrors.size() || rejections.size() > rejections(earlierErrors).size()) return worse(errors);
    return rejections.isEmpty() ? "unjudged: a class is missing" : "unjudged: rejected before too";
  }

  private static List<String> rejections(List<String> errors) {
    return errors.stream().filter(message -> !message.contains("Could not resolve class")).toList();
  }

  private static String worse(Object reason) {
    return "worse: " + reason.toString().replaceAll("\\s+", " ");
  }

  /** Prefers the jar's classes even to the JDK's, so that the class that gets linked is the one in question. */
  private static class Loader extends ClassLoader {

    private final Source source;
    private final Map<String, String> root;
    private final ClassFile verifier;

    Loader(Source source, Map<String, String> root) {
      super(getPlatformClassLoader());
      this.source = source;
      this.root = root;
      ClassHierarchyResolver resolver = ClassHierarchyResolver.ofResourceParsing(type -> {
        String descriptor = type.descriptorString();
        byte[] bytes = read(descriptor.substring(1, descriptor.length() - 1));
        return bytes == null ? null : new ByteArrayInputStream(bytes);
      }).orElse(ClassHierarchyResolver.defaultResolver()).cached(HashMap::new);
      verifier = ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(resolver));
    }

    /** What kept HotSpot from linking the class, or null. None of its code runs. */
    Throwable link(String name) {
      try {
        Class<?> type = loadClass(name.replace('/', '.'));
        if (type.getClassLoader() != this) return new SecurityException("only the JDK may define " + name);
        // Reflection on a class's fields links it first.
        type.getFields();
        return null;
      } catch (LinkageError | SecurityException | ClassNotFoundException e) {
        return e;
      }
    }

    List<String> verify(String name) {
      return verifier.verify(read(name)).stream().map(error -> String.valueOf(error.getMessage())).toList();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) return loaded;
      boolean isOwn = !name.startsWith("java.") && pathOf(name.replace('.', '/')) != null;
      return isOwn ? findClass(name) : super.loadClass(name, resolve);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = read(name.replace('.', '/'));
      if (bytes == null) throw new ClassNotFoundException(name);
      return defineClass(name, bytes, 0, bytes.length);
    }

    private String pathOf(String name) {
      return root.getOrDefault(name, ROOTS.getOrDefault("", Map.of()).get(name));
    }

    private byte[] read(String name) {
      String path = pathOf(name);
      try (InputStream in = path == null ? openDependency(name + ".class") : source.open(path)) {
        return in == null ? null : in.readAllBytes();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static InputStream openDependency(String file) throws IOException {
      for (JarFile jar : DEPENDENCIES) {
        var entry = jar.getEntry(file);
        if (entry != null) return jar.getInputStream(entry);
      }
      return null;
    }
  }
}
