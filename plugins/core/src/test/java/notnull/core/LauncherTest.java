package notnull.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherTest extends ToolTest {
  @Test
  void anOldOrBrokenNodeOnThePathIsPassedOver() throws Exception {
    build.fakeNode("old", "echo '@ready 18.20.4'; read request");
    build.fakeNode("broken", "echo 'SyntaxError: Unexpected token' >&2; exit 1");
    String path = build.folder.resolve("old") + ":" + build.folder.resolve("broken");
    build.environment.put("PATH", path);
    assertFails(build.request(), "\"node\" setting", "it is version 18.20.4", "SyntaxError", "no repository has");

    build.environment.put("PATH", path + ":" + new File(TestBuild.NODE).getParent());
    tool.run(build.request(), build);
    assertEquals(List.of(TestBuild.NODE), build.starts);
  }

  @Test
  void theSettingIsNeverPassedOver() {
    assertFails(build.request().set("node", "tools/node", "<node>"), build.folder + "/tools/node: it cannot be");
  }

  @Test
  void withoutNodeTheOffSwitchPassesOnlyClassesThatHaveNoChecks() throws Exception {
    tool.run(build.request().set("instrument", "off", "-D").set("node", "/absent", "-D"), build);
    assertEquals(List.of("notnull: switched off"), build.infos);
    tool.run(build.request(), build);
    assertFails(build.request().set("instrument", "off", "-D").set("node", "/absent", "-D"), "found no Node");
  }

  @Test
  void twoBuildsUnpackTheRuntimeAtOnce() throws Exception {
    build.environment.put("PATH", "");
    build.runtime = new File(System.getProperty("runtime"));
    atOnce(2, i -> {
      build.compile("module" + i);
      try (SharedTool own = new SharedTool()) {
        own.run(build.request("module" + i), build);
      }
      assertTrue(build.isChecked("module" + i));
    });
    assertEquals("rwx------", modeOf(build.folder.resolve("cache")));
    assertEquals("rwx------", modeOf(Path.of(build.starts.get(0))));
    assertFalse(cached().stream().anyMatch(name -> name.endsWith(".tmp")));

    build.runtime = null;
    tool.run(build.request(), build);
    assertTrue(build.isChecked("classes"));
  }

  @Test
  void aRuntimeWithOtherBytesIsNeverRun() throws Exception {
    build.environment.put("PATH", "");
    build.runtime = build.folder.resolve("runtime.jar").toFile();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(build.runtime.toPath()))) {
      zip.putNextEntry(new ZipEntry("node"));
      zip.write(new byte[] {1, 2, 3});
    }
    assertFails(build.request(), "SHA-256");
    assertFalse(cached().contains("node"));
  }

  @Test
  void aDamagedCopyOfTheToolIsReplaced() throws Exception {
    Files.write(Bundle.unpack(PrivateFolder.open(build.environment)), new byte[0]);
    tool.run(build.request(), build);
    assertTrue(build.isChecked("classes"));
  }

  @Test
  void aFolderThatOthersCanWriteIsRefused() throws Exception {
    Path cache = Files.createDirectory(build.folder.resolve("cache"));
    Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertFails(build.request(), "others can write to it", "NOTNULL_CACHE");
  }

  @Test
  void theProbeAsksAFittingNodeOnlyOnce() throws Exception {
    build.fakeNode("old", "echo 18.0.0 \"$0\"");
    build.environment.put("PATH", build.folder.resolve("old").toString());
    assertFalse(NodeProbe.findsOneOnPath(build.environment));

    build.fakeNode("new", "echo asked >> \"$0.log\"; echo 24.1.0 \"$0\"");
    build.environment.put("PATH", build.folder.resolve("new").toString());
    assertTrue(NodeProbe.findsOneOnPath(build.environment));
    assertTrue(NodeProbe.findsOneOnPath(build.environment));
    assertEquals(List.of("asked"), Files.readAllLines(build.folder.resolve("new/node.log")));
  }

  @Test
  void theProbeDoesNotRelyOnAShim() throws Exception {
    build.fakeNode("shims", "echo asked >> \"$0.log\"; echo 24.1.0 /versions/24/node");
    build.environment.put("PATH", build.folder.resolve("shims").toString());
    assertFalse(NodeProbe.findsOneOnPath(build.environment));
    assertFalse(NodeProbe.findsOneOnPath(build.environment));
    assertEquals(List.of("asked"), Files.readAllLines(build.folder.resolve("shims/node.log")));
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x64",
    "Linux, aarch64, linux-arm64",
    "Mac OS X, x86_64, darwin-x64",
    "Mac OS X, aarch64, darwin-arm64",
    "Windows 11, amd64, win-x64",
    "Windows Server 2022, aarch64, win-arm64"
  })
  void eachPlatformHasALockedRuntime(String system, String processor, String platform) {
    assertEquals(platform, Nodes.platform(system, processor));
    assertEquals(64, Release.get("node.sha256." + platform).length());
  }

  private List<String> cached() throws IOException {
    try (Stream<Path> files = Files.walk(build.folder.resolve("cache"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private static String modeOf(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
