package notnull.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import notnull.core.ToolException;

/** The goal {@code restore}, for the main and the test classes. */
public final class RestoreMojo extends NotNullMojo {
  @Override
  void work() throws ToolException {
    List<File> folders = new ArrayList<>();
    List<Path> foreign = new ArrayList<>();
    for (ClassSet classes : ClassSet.values()) {
      if (classes.hasClasses(project())) {
        folders.add(classes.folder(project()));
        foreign.addAll(classes.foreign(project()));
      }
    }
    if (!folders.isEmpty()) {
      run(request("restore", folders).leaveOut(foreign));
      folders.forEach(folder -> Ide.refresh(container(), folder, host().log()));
    }
  }
}
