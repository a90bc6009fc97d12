import java.nio.file.Files;
import java.nio.file.Path;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.OfflineInstrumentationAccessGenerator;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Passes a folder's classes through another tool, in place. Arguments: asm or jacoco, then the folder. */
public class Rewrite {
  public static void main(String[] args) throws Exception {
    try (var files = Files.walk(Path.of(args[1]))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        if (args[0].equals("jacoco")) {
          bytes = new Instrumenter(new OfflineInstrumentationAccessGenerator()).instrument(bytes, file.toString());
        } else {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
          new ClassReader(bytes).accept(writer, 0);
          bytes = writer.toByteArray();
        }
        Files.write(file, bytes);
      }
    }
  }
}
