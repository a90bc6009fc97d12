import com.intellij.NotNullInstrumenter;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import se.eris.maven.NopLogWrapper;
import se.eris.notnull.AnnotationConfiguration;
import se.eris.notnull.Configuration;
import se.eris.notnull.ExcludeConfiguration;

/** Runs the se.eris plugin without Maven. Arguments: implicit or explicit, the folder, then its dependencies. */
public class Eris {
  public static void main(String[] args) throws Exception {
    List<URL> classpath = new ArrayList<>();
    for (int i = 1; i < args.length; i++) classpath.add(Path.of(args[i]).toUri().toURL());
    // Without this the plugin takes JSpecify's Nullable for nothing, and correct code throws.
    AnnotationConfiguration annotations = new AnnotationConfiguration(
        Set.of("org.jetbrains.annotations.NotNull"),
        Set.of(System.getProperty("nullable", "org.jetbrains.annotations.Nullable").split(",")));
    Configuration configuration =
        new Configuration(args[0].equals("implicit"), annotations, new ExcludeConfiguration(Set.of()));
    new NotNullInstrumenter(new NopLogWrapper()).instrument(Path.of(args[1]), configuration, classpath);
  }
}
