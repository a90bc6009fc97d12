package notnull.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConfigScanTest {
  @Test
  void findsTheStringsOfEachKey() {
    String text = """
        { // "known": "old.txt"
          "known" /* "x": */ : "lists\\\\kn\\u00f6wn \\"1\\".txt",
          "implicit": true,
          "instrument": false,
          "classpath": ["lib/*", "//host/share:a", ],
        }""";
    assertEquals(
        Map.of(
            "known", List.of("lists\\knöwn \"1\".txt"),
            "implicit", List.of(),
            "instrument", List.of("false"),
            "classpath", List.of("lib/*", "//host/share:a")),
        ConfigScan.strings(text));
  }

  @Test
  void leavesFaultsToTheTool() {
    assertEquals(Map.of(), ConfigScan.strings(": ] \"known"));
  }
}
