package notnull.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckedClassesTest extends ToolTest {
  @Test
  void aClassThatAnIdeWritesDuringTheRunGetsItsChecks() throws Exception {
    CheckedClasses checked = run(besideAnIde("mv"));
    assertTrue(build.isChecked("classes"));
    assertFalse(confirm(checked));
  }

  @Test
  void classesThatKeepChangingAreNeitherStampedNorPackaged() throws Exception {
    CheckedClasses checked = run(besideAnIde("cp"));
    assertFalse(Files.exists(build.folder.resolve("stamp")));
    String message = assertThrows(ToolException.class, () -> confirm(checked)).getMessage();
    assertTrue(message.contains("changed while a test ran, and they keep changing"), message);
  }

  @Test
  void aClassThatALinkShowsTwiceIsNoSignOfAnotherWriter() throws Exception {
    Files.createSymbolicLink(build.folder.resolve("classes/again"), build.folder.resolve("classes/notnull"));
    assertFalse(confirm(run(build.request())));
    assertTrue(Files.exists(build.folder.resolve("stamp")));
  }

  @Test
  void aBuildThatIsSparedTheToolStillWarnsOfRecordingClassesOnce() throws Exception {
    run(build.request().set("onNull", "record", "<onNull>"));
    CheckedClasses checked = run(build.request().set("onNull", "record", "<onNull>"));
    assertTrue(build.infos.get(1).contains("up to date"));
    assertEquals(List.of(), build.warnings);
    confirm(checked);
    confirm(checked);
    assertEquals(1, build.warnings.size());
    assertEquals("notnull/core/ConfigScan.class", RecordingClasses.firstIn(build.folder.resolve("classes").toFile()));
  }

  private CheckedClasses run(Request request) throws ToolException {
    return new Stamps(tool).run(request, build, build.folder.resolve("stamp").toFile());
  }

  private boolean confirm(CheckedClasses checked) throws ToolException {
    return checked.confirm(build, file -> true, millis -> "while a test ran");
  }

  /** Just before a reply ends, a command puts the compiler's class back: {@code mv} once, {@code cp} each time. */
  private Request besideAnIde(String command) throws IOException {
    Path plain = build.compile("ide");
    String script = String.format(
        "'%s' \"$@\" | while IFS= read -r line; do"
            + " case $line in @done*) %s '%s' '%s' 2>/dev/null;; esac; printf '%%s\\n' \"$line\"; done",
        TestBuild.NODE, command, plain, build.compile("classes"));
    return build.request().set("node", build.fakeNode("watched", script), "<node>");
  }
}
