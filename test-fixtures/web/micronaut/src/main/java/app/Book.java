package app;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.micronaut.data.annotation.DateCreated;
import io.micronaut.serde.annotation.Serdeable;
import jakarta.persistence.*;
import jakarta.validation.constraints.*;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Serdeable
public class Book {
  @Id @GeneratedValue private Long id;
  @Version private Integer version;
  @DateCreated @JsonIgnore private Instant created;
  @NotBlank private String title;
  @Pattern(regexp = "\\d{13}") private String isbn;
  @Convert(converter = Trimmed.class) private @Nullable String remark;

  public Long getId() { return id; }
  public void setId(Long id) { this.id = id; }
  public Integer getVersion() { return version; }
  public void setVersion(Integer version) { this.version = version; }
  public Instant getCreated() { return created; }
  public void setCreated(Instant created) { this.created = created; }
  public String getTitle() { return title; }
  public void setTitle(String title) { this.title = title; }
  public String getIsbn() { return isbn; }
  public void setIsbn(String isbn) { this.isbn = isbn; }
  public @Nullable String getRemark() { return remark; }
  public void setRemark(@Nullable String remark) { this.remark = remark; }

  public static class Trimmed implements AttributeConverter<String, String> {
    @Override public String convertToDatabaseColumn(String text) { return text == null ? null : text.trim(); }
    @Override public String convertToEntityAttribute(String text) { return text; }
  }
}
