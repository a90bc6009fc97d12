package notnull.core;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks the strings out of a config file, for a build tool that must know beforehand which other files
 * it names. It accepts anything: the tool is the one that reads the file, and that reports its faults.
 */
public final class ConfigScan {
  /** A comment, a string, the word {@code false}, or the colon that makes the string before it a key. */
  private static final Pattern TOKEN =
      Pattern.compile("//[^\r\n]*|/\\*.*?\\*/|\"((?:[^\"\\\\]++|\\\\.)*+)\"|(:)|(false)", Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

  private ConfigScan() {}

  /** For each key, its string or the strings of its list. The value {@code false} counts as a string. */
  public static Map<String, List<String>> strings(String text) {
    Map<String, List<String>> values = new HashMap<>();
    List<String> current = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(1) != null) {
        current.add(unescape(token.group(1)));
      } else if (token.group(3) != null) {
        current.add(token.group(3));
      } else if (token.group(2) != null && !current.isEmpty()) {
        String key = current.remove(current.size() - 1);
        current = new ArrayList<>();
        values.put(key, current);
      }
    }
    return values;
  }

  /** Windows PowerShell writes UTF-16, which starts with one of these two bytes. */
  public static String textOf(File file) throws IOException {
    byte[] bytes = Files.readAllBytes(file.toPath());
    boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  private static String unescape(String text) {
    StringBuffer plain = new StringBuffer();
    Matcher escape = ESCAPE.matcher(text);
    while (escape.find()) {
      String digits = escape.group(1);
      String meant = digits == null ? escape.group(2) : String.valueOf((char) Integer.parseInt(digits, 16));
      escape.appendReplacement(plain, Matcher.quoteReplacement(meant));
    }
    return escape.appendTail(plain).toString();
  }
}
