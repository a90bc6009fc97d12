package notnull.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import notnull.core.Request;
import notnull.core.TestAgent;

/**
 * The folders of classes that one project leaves to the agent. Each compile task writes its line of the agent's list
 * into a file, where the tests of any project can find it. The file's name starts with a checksum of the settings.
 */
final class AgentFolders {
  private static final String ENDING = ".json";

  private final File buildFolder;
  private final File folder;

  AgentFolders(File buildFolder) {
    this.buildFolder = buildFolder;
    folder = new File(buildFolder, "tmp/notnull/agent");
  }

  /** Lines that other settings have left are dropped. */
  void put(String task, String checksum, Request request) throws IOException {
    for (File file : files()) {
      if (!checksum.equals(checksumOf(file))) {
        Files.deleteIfExists(file.toPath());
      }
    }
    if (request.usesAgent()) {
      File file = new File(folder, checksum + "-" + task + ENDING);
      TestAgent.write(file, Collections.singletonList(TestAgent.line(request, buildFolder)));
    }
  }

  List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    for (File file : files()) {
      lines.addAll(Files.readAllLines(file.toPath(), StandardCharsets.UTF_8));
    }
    return lines;
  }

  Set<String> checksums() {
    Set<String> checksums = new TreeSet<>();
    files().forEach(file -> checksums.add(checksumOf(file)));
    return checksums;
  }

  private Set<File> files() {
    Set<File> files = new TreeSet<>();
    File[] found = folder.listFiles((parent, name) -> name.endsWith(ENDING));
    Collections.addAll(files, found == null ? new File[0] : found);
    return files;
  }

  private static String checksumOf(File file) {
    return file.getName().split("-")[0];
  }
}
