package app;

import jakarta.persistence.*;
import jakarta.validation.constraints.*;
import java.time.Instant;
import java.util.*;
import org.hibernate.annotations.CreationTimestamp;
import org.jspecify.annotations.Nullable;

/** It is the JSON body too. Quarkus turns each use of a public field into a call of an accessor. */
@Entity
public class Book {
  @Id @GeneratedValue public Long id;
  @Version private Integer version;
  @CreationTimestamp Instant created;
  @NotBlank private String title;
  @Pattern(regexp = "\\d{13}") public String isbn;
  @Convert(converter = Languages.class) public @Nullable Locale language;

  public Integer getVersion() { return version; }
  public String getTitle() { return title; }
  public void setTitle(String title) { this.title = title; }
  @Override public String toString() { return "book " + id + " of " + created; }

  public static class Languages implements AttributeConverter<Locale, String> {
    @Override public String convertToDatabaseColumn(Locale locale) { return locale == null ? null : locale.toLanguageTag(); }
    @Override public Locale convertToEntityAttribute(String tag) { return tag == null ? null : Locale.forLanguageTag(tag); }
  }
}
