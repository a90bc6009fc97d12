package notnull.core;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The folders of classes of a whole build, each with what its compiler is given. */
public final class CompiledFolders {
  private final List<Map<String, Object>> folders = new ArrayList<>();
  private final Set<File> paths = new LinkedHashSet<>();
  private final Set<File> classpath = new LinkedHashSet<>();
  private final Set<File> sources = new LinkedHashSet<>();
  private final Set<File> generated = new LinkedHashSet<>();

  /** A source root under the module's build folder is generated, and the notes lie there too. */
  public void add(File classes, Collection<File> ownClasspath, Collection<File> roots, File buildFolder) {
    List<File> written = new ArrayList<>();
    for (File root : roots) {
      (root.toPath().normalize().startsWith(buildFolder.toPath()) ? generated : written).add(root);
    }
    Map<String, Object> folder = new LinkedHashMap<>();
    folder.put("path", classes);
    folder.put("classpath", ownClasspath);
    folder.put("sources", written);
    folder.put("records", new File(buildFolder, "notnull-records"));
    folders.add(folder);
    paths.add(classes);
    classpath.addAll(ownClasspath);
    sources.addAll(written);
  }

  public Set<File> paths() {
    return paths;
  }

  public Request describe(Request request) {
    return request
        .with("compiled", folders)
        .with("classpath", classpath)
        .with("sources", sources)
        .with("generated", generated);
  }
}
