package app;

import jakarta.persistence.Entity;
import java.util.Objects;

@Entity
public class Author extends Stored {
  private String name;

  protected Author() { this(null); }
  Author(String name) { this.name = name; }

  public String getName() { return name; }
  @Override public boolean equals(Object other) { return other instanceof Author that && Objects.equals(getName(), that.getName()); }
  @Override public int hashCode() { return Objects.hash(name); }
}
