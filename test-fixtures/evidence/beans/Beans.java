package beans;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import java.lang.annotation.*;
import javax.inject.Inject;
import org.jspecify.annotations.*;

@NullMarked
class Beans {
  static class Filled {
    String plain;
    String fluent;
    String copied;
    String nulled = null;
    String initialised = "";
    String inConstructor;
    String bySetter;
    String ofOther;
    String readOnly;
    String worked;
    String explicit;
    @Nullable String open;
    static String shared;
    Filled() { this(""); setBySetter(""); new Filled("").ofOther = ""; again(); }
    Filled(String a) { inConstructor = a; }
    private void again() { again(); }
    String getPlain() { return plain; } //= return
    void setPlain(String a) { plain = a; }
    String fluent() { return fluent; } //= return
    Filled fluent(String a) { fluent = a; return this; }
    String getCopied() { return copied; } //= return
    void setCopied(String a) { copied = a.trim(); }
    String getNulled() { return nulled; } //= return
    void setNulled(String a) { nulled = a; }
    String getOfOther() { return ofOther; } //= return
    void setOfOther(String a) { ofOther = a; }
    String getInitialised() { return initialised; }
    void setInitialised(String a) { initialised = a; }
    String getInConstructor() { return inConstructor; }
    void setInConstructor(String a) { inConstructor = a; }
    String getBySetter() { return bySetter; }
    void setBySetter(String a) { bySetter = a; }
    String getReadOnly() { return readOnly; }
    String readOnly(String a) { return a; }
    void fill(String a) { readOnly = a; }
    String getWorked() { return worked.trim(); }
    String getPlain(int a) { return plain; }
    void setWorked(String a) { worked = a; }
    @NonNull String getExplicit() { return explicit; }
    void setExplicit(String a) { explicit = a; }
    String getOpen() { return open; }
    void setOpen(@Nullable String a) { open = a; }
    static String getShared() { return shared; }
    static void setShared(String a) { shared = a; }
  }
  static class Constructed {
    String name;
    Constructed(String a) { name = a; }
    String getName() { return name; }
    void setName(String a) { name = a; }
  }

  @ApplicationScoped
  static class Assigns {
    final String task; //= field
    final String label;
    Assigns() { task = null; label = ""; }
    Assigns(String a) { task = label = a; }
    String getTask() { return task; }
  }
  static class Delegates {
    final String task; //= field
    final String label;
    Delegates() { this(0, null); }
    Delegates(long wide, String a) { this(a, ""); } //= a
    @Inject Delegates(String a, String b) { task = a; label = b; } //= a
  }
  @Retention(RetentionPolicy.RUNTIME) @ApplicationScoped @interface Stereotype {}
  @Stereotype
  static class Stereotyped {
    Stereotyped() { this(null); new Stereotyped("", null); }
    Stereotyped(String a) {} //= a
    Stereotyped(String a, String b) {}
  }
  @Entity
  static class OnlyConstructor {
    String name = null;
  }
  @Entity
  static class Forced {
    final String name;
    @com.acme.Generated Forced() { name = null; }
    Forced(String a) { name = a; }
  }
  @Entity
  static class StoodFor {
    final String name; //= field
    StoodFor() { name = null; }
    @com.acme.Generated StoodFor(String a) { name = a; }
  }
  @Deprecated
  static class NoContainer {
    NoContainer() { this(null); }
    @Deprecated NoContainer(String a) {}
  }
}
