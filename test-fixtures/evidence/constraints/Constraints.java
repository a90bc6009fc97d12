package constraints;

import com.fasterxml.jackson.annotation.JsonCreator;
import jakarta.validation.*;
import jakarta.validation.constraints.NotBlank;
import java.lang.annotation.*;
import java.util.*;
import javax.validation.constraints.Size;
import org.jspecify.annotations.*;

@NullMarked
class Constraints {
  @Retention(RetentionPolicy.RUNTIME) @Constraint @Repeatable(Customs.class) @interface Custom {}
  @Retention(RetentionPolicy.RUNTIME) @interface Customs { Custom[] value(); }
  @Retention(RetentionPolicy.RUNTIME) @Custom @Composed @interface Composed {}
  @Retention(RetentionPolicy.RUNTIME) @Circular @interface Circular { String[] value() default {}; }

  static class Kinds {
    @NotBlank String builtIn; //= field
    @Size String older; //= field
    @org.hibernate.validator.constraints.time.DurationMax Object below; //= field
    @Custom String custom; //= field
    @Custom @Custom String repeated; //= field
    @Composed String composed; //= field
    @Circular({"a", "b"}) String circular;
    @Valid Object cascaded;
    @NotBlank @NonNull String explicit;
    @NotBlank String call(@NotBlank String a, String b) { return a; } //= a, return
    @NotBlank String single(String a) { return a; } //= return
    void inside(List<@NotBlank String> a, List<String> b, List<@NotBlank @NonNull String> c) {} //= a[]
  }

  static class Bean {
    @NotBlank private String name; //= field
    private String other = "";
    Bean(String given, String other) { this.name = given; this.other = other; } //= given
    Bean(String handedOn, long wide) { this(handedOn, ""); } //= handedOn
    Bean(long wide, String set) { setName(set); } //= set
    Bean(String name) { this.name = name == null ? null : name.trim(); } //= name
    @JsonCreator static Bean create(String first, String second) { return new Bean(first, second); } //= first
    static Bean of(String name) { return new Bean(name); }
    String getName() { return name == null ? null : name.trim(); } //= return
    String label() { return name; } //= return
    String getName(String a) { return name; }
    Optional<String> name() { return Optional.ofNullable(name); }
    void setName(String a) { name = a; } //= a
    Bean name(String a) { name = a; return this; } //= a
    Bean withName(String a) { return new Bean(a == null ? null : a.trim()); } //= a
    void rename(String name) { this.name = name; }
    void setOther(String a) { other = a; }
    String getOther() { return other; }
  }

  static class Below extends Bean {
    Below(String a, String b) { super(a, b); } //= a
    @Override String getName() { return super.getName(); } //= return
    @Override void setName(String a) { super.setName(a); } //= a
  }

  static class OnGetter {
    private String mTitle; //= field
    private List<String> tags = List.of();
    OnGetter(String a) { mTitle = a; } //= a
    @NotBlank String getTitle() { return mTitle; } //= return
    void setTitle(String a) { mTitle = a; } //= a
    List<@NotBlank String> getTags() { return tags; } //= return[]
    void setTags(List<String> a) { tags = a; } //= a[]
  }

  interface Named<T> {
    @NotBlank String getName(); //= return
    void take(@Size T a, T b); //= a
  }
  static class Inherits implements Named<String> {
    private String name; //= field
    Inherits(String a) { name = a; } //= a
    public String getName() { return name; } //= return
    public void take(String a, String b) {} //= a
    public void take(Integer a, Integer b) {}
  }

  record Order(@NotBlank String item, String note) { //= <init> item, item return, item field
    public String item() { return item; }
  }

  static class Explicit {
    @NotBlank private String name; //= field
    @NonNull String getName() { return name; }
    void setName(@NonNull String a) { name = a; }
  }

  static class Enforced {
    @jakarta.validation.constraints.NotNull @Size String name;
    Enforced(String a) { name = a; }
  }

  @NullUnmarked
  static class Unmarked { @NotBlank String name; }
}
