import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs the JDK's own verifier over each class that differs between two trees of modules, and prints
 * those that it rejects only in the second. Needs JDK 24 or later.
 */
public class Verify {
  public static void main(String[] args) throws Exception {
    Path before = Path.of(args[0]);
    Path after = Path.of(args[1]);
    List<Path> modules = new ArrayList<>();
    try (var list = Files.list(Path.of(args[2]))) {
      list.forEach(modules::add);
    }
    ClassHierarchyResolver resolver = ClassHierarchyResolver.ofResourceParsing(type -> {
      String descriptor = type.descriptorString();
      String file = descriptor.substring(1, descriptor.length() - 1) + ".class";
      try {
        for (Path module : modules) {
          if (Files.exists(module.resolve(file))) return Files.newInputStream(module.resolve(file));
        }
        return null;
      } catch (java.io.IOException e) {
        throw new java.io.UncheckedIOException(e);
      }
    }).cached(ConcurrentHashMap::new);
    ClassFile verifier = ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(resolver));

    AtomicInteger verified = new AtomicInteger();
    AtomicInteger rejectedBefore = new AtomicInteger();
    try (var files = Files.walk(after)) {
      files.filter(file -> file.toString().endsWith(".class")).toList().parallelStream().forEach(file -> {
        try {
          byte[] original = Files.readAllBytes(before.resolve(after.relativize(file)));
          byte[] changed = Files.readAllBytes(file);
          if (Arrays.equals(original, changed)) return;
          List<VerifyError> errors = verifier.verify(changed);
          if (errors.isEmpty()) verified.incrementAndGet();
          else if (errors.size() <= verifier.verify(original).size()) rejectedBefore.incrementAndGet();
          else System.out.println("REJECTED " + after.relativize(file) + ": " + errors.get(0).getMessage());
        } catch (java.io.IOException e) {
          throw new java.io.UncheckedIOException(e);
        }
      });
    }
    System.out.println("verified " + verified + ", rejected before too " + rejectedBefore);
  }
}
