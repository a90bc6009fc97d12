package generated;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** It has the members that Lombok would give it. */
class Bean implements Serializable {
  private @Nullable String note = "";
  private String name = "";

  @lombok.Generated String getNote() { return this.note; }
  @lombok.Generated void setNote(String note) { this.note = note; }
  @lombok.Generated boolean isNamed() { return this.name != null; }

  @Nullable String reset() { setNote(null); return getNote(); }
  @Nullable String fromTool() { return Made.nothing(); }

  @lombok.Generated
  static class Made {
    static String nothing() { return null; }
  }
}
