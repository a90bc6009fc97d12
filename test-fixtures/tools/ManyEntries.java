import java.io.BufferedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a jar of empty entries with one class in their middle. Arguments: the jar, the count, the class file. */
public class ManyEntries {
  public static void main(String[] args) throws Exception {
    int count = Integer.parseInt(args[1]);
    try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(args[0]))))) {
      for (int i = 0; i < count; i++) {
        ZipEntry entry = new ZipEntry(Integer.toString(i));
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(0);
        entry.setCrc(0);
        zip.putNextEntry(entry);
        if (i != count / 2) continue;
        zip.putNextEntry(new ZipEntry(Path.of(args[2]).getFileName().toString()));
        Files.copy(Path.of(args[2]), zip);
      }
    }
  }
}
