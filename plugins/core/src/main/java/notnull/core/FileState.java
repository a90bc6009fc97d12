package notnull.core;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A number that changes when a file does, or anything in a folder that the tool could read. No file is opened. */
final class FileState {
  /** The 64-bit golden ratio: odd, and with its bits well spread. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final long takenMillis = System.currentTimeMillis();
  private final Set<Path> classes = new HashSet<>();
  private long sum;
  private long classBytes;
  private long newestMillis;

  private FileState() {}

  /** An absent path has a state too. */
  static FileState of(Path path) throws IOException {
    FileState state = new FileState();
    ClassFolders.search(path, (file, attributes) -> {
      state.add(file, attributes, file.equals(path));
      return false;
    });
    return state;
  }

  /** Of the classes that a request is about. */
  static FileState ofClasses(Request request) throws IOException {
    FileState state = new FileState();
    for (File folder : request.paths()) {
      ClassFolders.search(folder.toPath(), (file, attributes) -> {
        if (ClassFolders.isClass(file) && !request.leavesOut(file)) {
          state.add(file, attributes, false);
          state.classes.add(file);
          state.classBytes += attributes.size();
        }
        return false;
      });
    }
    return state;
  }

  Set<Path> classes() {
    return classes;
  }

  long classBytes() {
    return classBytes;
  }

  /** When something was last written. */
  long newestMillis() {
    return newestMillis;
  }

  String value() {
    return Long.toHexString(sum);
  }

  private void add(Path file, BasicFileAttributes attributes, boolean alone) throws IOException {
    String name = file.toString();
    long hash = mix(0, name.hashCode());
    // Of a source file the tool uses only the name. Resources are copied anew by every build.
    if (alone || name.endsWith(".class") || name.endsWith(".jar")) {
      Object identity = attributes.fileKey();
      hash = mix(mix(hash, attributes.size()), identity == null ? 0 : identity.hashCode());
      hash = mix(hash, note(attributes.lastModifiedTime()));
    }
    // A copy that keeps the time, over a jar of the same size, still shows in the time of the change.
    if (alone && file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      hash = mix(hash, note((FileTime) Files.getAttribute(file, "unix:ctime")));
    }
    // A sum does not depend on the order in which a folder lists its files.
    sum += hash;
  }

  private long note(FileTime time) {
    long millis = time.toMillis();
    if (millis <= takenMillis) {
      newestMillis = Math.max(newestMillis, millis);
    }
    return time.to(TimeUnit.NANOSECONDS);
  }

  private static long mix(long hash, long value) {
    long mixed = (hash + value + 1) * MIXER;
    return mixed ^ mixed >>> Integer.SIZE;
  }
}
