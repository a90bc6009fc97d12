package notnull.core;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;

/** Looks through a build's folders without the tool. */
public final class ClassFolders {
  /** Hears of each file, and returns true to end the search. */
  public interface Search {
    boolean found(Path file, BasicFileAttributes attributes) throws IOException;
  }

  /** The name of the undo record, which every class with checks holds. */
  private static final String UNDO_RECORD = "NotNullInstrumenter";

  private ClassFolders() {}

  /** False for a folder that is absent, or that holds only resources. */
  public static boolean hasClasses(File folder) throws ToolException {
    return hasClasses(folder, Collections.emptySet());
  }

  /** The same where some class files are resources too. */
  public static boolean hasClasses(File folder, Collection<Path> resources) throws ToolException {
    try {
      return search(folder.toPath(), (file, attributes) -> isClass(file) && !resources.contains(file));
    } catch (IOException e) {
      throw new ToolException("cannot read " + folder + ": " + e, e);
    }
  }

  /** Visits a file, or the files below a folder. Like the tool, it follows links. */
  public static boolean search(Path start, Search search) throws IOException {
    Visitor visitor = new Visitor(search);
    Files.walkFileTree(start, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    return visitor.found;
  }

  static boolean anyRewritten(Collection<File> folders) throws IOException {
    for (File folder : folders) {
      if (search(folder.toPath(), (file, attributes) -> isClass(file) && isRewritten(Files.readAllBytes(file)))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isClass(Path file) {
    return file.toString().endsWith(".class");
  }

  /** Whether a class file holds checks. */
  public static boolean isRewritten(byte[] classFile) {
    return new String(classFile, StandardCharsets.ISO_8859_1).contains(UNDO_RECORD);
  }

  private static final class Visitor extends SimpleFileVisitor<Path> {
    private final Search search;
    private boolean found;

    Visitor(Search search) {
      this.search = search;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
      found = search.found(file, attributes);
      return found ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (failure instanceof NoSuchFileException || failure instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw failure;
    }
  }
}
