import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Has HotSpot link, and so verify, each class of a folder without running it. Arguments: the folder, then a class path. */
public class Link {
  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    List<URL> path = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (String entry : args[1].split(File.pathSeparator)) path.add(Path.of(entry).toUri().toURL());
    ClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());

    StringBuilder out = new StringBuilder();
    try (var files = Files.walk(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
        if (!name.endsWith(".class") || name.startsWith("META-INF.") || name.equals("module-info.class")) continue;
        String outcome = "linked";
        try {
          // Reflection on a class's fields links it first.
          Class.forName(name.substring(0, name.length() - 6), false, loader).getDeclaredFields();
        } catch (LinkageError | SecurityException | ClassNotFoundException e) {
          outcome = e.getClass().getSimpleName();
        }
        out.append(name).append(' ').append(outcome).append('\n');
      }
    }
    System.out.print(out);
  }
}
