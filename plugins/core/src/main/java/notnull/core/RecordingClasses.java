package notnull.core;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Finds classes whose checks record, without the tool. */
public final class RecordingClasses {
  private static final String HELPER = "$notnull$record";
  private static final int BUFFER_BYTES = 1 << 14;

  private RecordingClasses() {}

  /** The path of one such class within a folder or a jar. Null when there is none, or when it is neither. */
  public static String firstIn(File folderOrJar) throws ToolException {
    try {
      return folderOrJar.isFile() ? firstInJar(folderOrJar) : firstInFolder(folderOrJar);
    } catch (ZipException e) {
      return null;
    } catch (IOException e) {
      throw new ToolException("cannot read " + folderOrJar + ": " + e, e);
    }
  }

  private static String firstInFolder(File folder) throws IOException {
    List<String> found = new ArrayList<>();
    ClassFolders.search(folder.toPath(), (file, attributes) -> ClassFolders.isClass(file)
        && records(Files.newInputStream(file))
        && found.add(folder.toPath().relativize(file).toString()));
    return found.isEmpty() ? null : found.get(0);
  }

  private static String firstInJar(File jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class") && records(zip.getInputStream(entry))) {
          return entry.getName();
        }
      }
    }
    return null;
  }

  /** Only the helper that records reads the variable. */
  public static boolean records(byte[] classFile) {
    String text = new String(classFile, StandardCharsets.ISO_8859_1);
    return text.contains(HELPER) && text.contains(Request.RECORDS_VARIABLE);
  }

  private static boolean records(InputStream classFile) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream in = classFile) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        bytes.write(buffer, 0, count);
      }
    }
    return records(bytes.toByteArray());
  }
}
