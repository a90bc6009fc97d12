package notnull.maven;

import java.io.File;
import notnull.core.Request;
import notnull.core.ToolException;

/** A goal that reads the main classes of each module, and writes none. */
abstract class ReadingMojo extends NotNullMojo {
  private final String command;

  ReadingMojo(String command) {
    this.command = command;
  }

  @Override
  final void work() throws ToolException {
    File folder = ClassSet.MAIN.folder(project());
    if (ClassSet.MAIN.hasClasses(project())) {
      Request request = request(command, ClassSet.MAIN);
      run(request.with("partOfBuild", request.hasProjectsAround()));
    } else if (!folder.exists() && new File(project().getBuild().getSourceDirectory()).exists()) {
      getLog().warn("notnull: this module is not compiled yet; run \"mvn compile notnull:" + command + "\"");
    }
  }
}
