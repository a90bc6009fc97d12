package notnull.gradle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClasspathSummariesTest {
  private static final String ANNOTATION =
      "@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface N {"
          + " long size() default 0; Thread.State[] states() default {}; Deprecated old() default @Deprecated; }";

  @TempDir
  Path top;

  @Test
  void eachPlaceAndValueOfAnAnnotationCounts() throws IOException {
    List<String> classes = List.of(
        "class A<T> { String f; String[] m(String a, String b) { return null; } }",
        "class A<T> { private @N String f; }",
        "class A<@N T> { }",
        "class A<T extends @N Object> { }",
        "class A<T> { @N String[] m() { return null; } }",
        "class A<T> { String @N [] m() { return null; } }",
        "class A<T> { void m(@N String a, String b) { } }",
        "class A<T> { void m(String a, @N String b) { } }",
        "class A<T> { void m(@N(size = 1) String a, @N String b) { } }",
        "class A<T> { void m(@N(size = 2) String a, @N String b) { } }",
        "class A<T> { void m(@N(states = Thread.State.NEW, old = @Deprecated) String a, @N String b) { } }",
        "class A<T> { void m(@N(states = Thread.State.NEW, old = @Deprecated) String a, String b) { } }");
    Set<String> summaries = new HashSet<>();
    for (String source : classes) {
      summaries.add(summaryOf(compile(source)));
    }
    assertEquals(classes.size(), summaries.size());
  }

  @Test
  void bodiesAndPrivateMethodsDoNotCount() throws IOException {
    assertEquals(
        summaryOf(compile("class A { void m(@N String a) { } }")),
        summaryOf(compile(
            "class A { private void p(@N String a) { @N Object[] all = {1.5, 1L << 40, a + a}; }"
                + " void m(@N String a) { Runnable run = () -> p(a); } }")));
  }

  @Test
  void aProjectsJarIsReadLikeItsFolder() throws IOException {
    Path classes = compile("class A { @N String f; }");
    assertEquals(summaryOf(classes), summaryOf(jarOf(classes)));
  }

  @Test
  void aWholeSummaryChangesWithABodyOfTheSameSize() throws IOException {
    Path one = compile("class A { int m() { return 1; } }");
    Path two = compile("class A { int m() { return 2; } }");
    ClasspathSummaries summaries = new ClasspathSummaries();
    assertNotEquals(summaries.of(one.toFile(), true), summaries.of(two.toFile(), true));
    assertNotEquals(summaries.of(jarOf(one).toFile(), true), summaries.of(jarOf(two).toFile(), true));
  }

  @Test
  void manifestsAreFollowedThroughARing() throws IOException {
    File first = jarNaming("first.jar", "second%20one.jar not|a|url");
    File second = jarNaming("second one.jar", "first.jar classes/");
    assertEquals(
        List.of(first, second, top.resolve("classes").toFile()),
        List.copyOf(new ClasspathSummaries().reachedFrom(List.of(first))));
  }

  @Test
  void aDamagedClassIsLeftToTheCompiler() throws IOException {
    Path classes = compile("class A { @N String f; }");
    String before = summaryOf(classes);
    byte[] bytes = Files.readAllBytes(classes.resolve("A.class"));
    Files.write(classes.resolve("A.class"), Arrays.copyOf(bytes, bytes.length / 2));
    assertNotEquals(before, summaryOf(classes));
  }

  private Path compile(String source) throws IOException {
    Path folder = Files.createTempDirectory(top, "classes");
    run("javac", Files.writeString(folder.resolve("A.java"), source + ANNOTATION).toString());
    return folder;
  }

  private static Path jarOf(Path classes) {
    run("jar", "cf", classes + ".jar", "-C", classes.toString(), ".");
    return Path.of(classes + ".jar");
  }

  private File jarNaming(String name, String classPath) throws IOException {
    Path manifest = Files.writeString(top.resolve("manifest"), "Class-Path: " + classPath + "\n");
    run("jar", "cfm", top.resolve(name).toString(), manifest.toString());
    return top.resolve(name).toFile();
  }

  private static void run(String tool, String... arguments) {
    assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }

  private static String summaryOf(Path entry) throws IOException {
    return new ClasspathSummaries().of(entry.toFile(), false);
  }
}
