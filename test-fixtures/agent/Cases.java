import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.ProtectionDomain;

/** Runs the cases that its arguments name. As an agent, it writes each class into a folder as the JVM gets it. */
public class Cases {
  public static void main(String[] names) throws Exception {
    for (String name : names) {
      System.out.println("case " + name);
      Class.forName(name.replace('/', '.') + ".Case").getMethod("run").invoke(null);
    }
    System.exit(0);
  }

  public static void premain(String folder, Instrumentation instrumentation) {
    instrumentation.addTransformer(new ClassFileTransformer() {
      @Override
      public byte[] transform(ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] bytes) {
        if (loader == ClassLoader.getSystemClassLoader()) {
          try {
            Path file = Path.of(folder, name.concat(".class"));
            Files.createDirectories(file.getParent());
            Files.write(file, bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        }
        return null;
      }
    }, true);
  }
}
