package declared;

import java.util.Map;
import javax.annotation.Nullable;

/** This code has an annotation of its own, which stands on declarations. */
class Old {
  @javax.annotation.Nullable String first;
  @javax.annotation.Nullable String second;
  @javax.annotation.CheckForNull String third;
  @Nullable private String[] names;

  @Nullable
  public Map.Entry<String, String> entry() { return null; }
  @Nullable
  String first() { return first; }
  void take(@Nullable final String... texts) { if (texts == null) return; }
  interface Inline { @Nullable String name(); }
  Inline inline = () -> null;
}
