import static org.junit.jupiter.api.Assertions.*;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.nio.file.Path;
import java.time.Duration;
import java.util.*;
import java.util.stream.Stream;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.condition.*;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.*;
import org.junit.platform.launcher.core.*;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** JUnit running tests that pass, fail, abort and are skipped, in sequence and in parallel. */
public class Main {
  static class Sample {
    @BeforeAll static void once() {}
    @BeforeEach void each(TestInfo info, TestReporter reporter) { reporter.publishEntry(info.getDisplayName()); }
    @Test void passes(@TempDir Path folder) {
      assertAll(() -> assertNull(null), () -> assertEquals(null, (Object) null), () -> assertArrayEquals((int[]) null, null));
      assertNull(assertDoesNotThrow(() -> (Object) null));
      assertNull(assertTimeout(Duration.ofMinutes(1), () -> (Object) null));
      assertIterableEquals(Arrays.asList("a", null), Arrays.asList("a", null));
      assertThrows(IllegalStateException.class, () -> { throw new IllegalStateException(); });
    }
    @Test void fails() { assertEquals("a", null, (String) null); }
    @Test void throwsWithNoMessage() { throw new RuntimeException(); }
    @Test void aborts() { Assumptions.assumeTrue(false); }
    @Test @Disabled void disabled() {}
    @Test @EnabledIfSystemProperty(named = "absent", matches = ".*") void conditional() {}
    @RepeatedTest(2) @Timeout(60) @Tag("again") void repeated(RepetitionInfo info) {}
    @ParameterizedTest @NullAndEmptySource @ValueSource(strings = "a") void values(String text) {}
    @ParameterizedTest @CsvSource({"a,1", ",2"}) void rows(String text, int n) {}
    @ParameterizedTest @MethodSource void made(Object first, Thread.State second) {}
    static Stream<Arguments> made() { return Stream.of(Arguments.of(null, "NEW"), Arguments.of(Named.of("none", null), null)); }
    @TestFactory Stream<DynamicNode> dynamic() {
      return Stream.of(DynamicContainer.dynamicContainer("group", List.of(DynamicTest.dynamicTest("one", () -> {}))));
    }
    @Nested @TestMethodOrder(MethodOrderer.MethodName.class) class Inside { @Test void nested() {} }
  }

  public static void main(String[] args) {
    for (String parallel : List.of("false", "true")) {
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      LauncherFactory.create().execute(
          LauncherDiscoveryRequestBuilder.request().selectors(selectClass(Sample.class))
              .configurationParameter("junit.jupiter.execution.parallel.enabled", parallel)
              .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent").build(),
          listener);
      var summary = listener.getSummary();
      System.out.println(List.of(summary.getTestsSucceededCount(), summary.getTestsFailedCount(), summary.getTestsAbortedCount(), summary.getTestsSkippedCount()));
    }
  }
}
