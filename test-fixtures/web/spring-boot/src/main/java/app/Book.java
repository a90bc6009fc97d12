package app;

import jakarta.persistence.*;
import jakarta.validation.constraints.NotBlank;
import java.util.*;
import org.jspecify.annotations.Nullable;

@Entity
public class Book extends Stored {
  @NotBlank private String title;
  @Isbn private String isbn;
  @Convert(converter = Languages.class) private @Nullable Locale language;
  @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST) private Author author;
  @ElementCollection private List<String> tags = new ArrayList<>();

  protected Book() {}

  Book(String title, String isbn, @Nullable Locale language, Author author, List<String> tags) {
    this.title = title;
    this.isbn = isbn;
    this.language = language;
    this.author = author;
    this.tags.addAll(tags);
  }

  public String getTitle() { return title; }
  public void setTitle(String title) { this.title = title; }
  public String getIsbn() { return isbn; }
  public @Nullable Locale getLanguage() { return language; }
  public Author getAuthor() { return author; }
  public List<String> getTags() { return tags; }
  @Override public String toString() { return "book " + getId() + " of " + getCreated() + ", version " + getVersion(); }

  public static class Languages implements AttributeConverter<Locale, String> {
    @Override public String convertToDatabaseColumn(Locale locale) { return locale == null ? null : locale.toLanguageTag(); }
    @Override public Locale convertToEntityAttribute(String tag) { return tag == null ? null : Locale.forLanguageTag(tag); }
  }
}
