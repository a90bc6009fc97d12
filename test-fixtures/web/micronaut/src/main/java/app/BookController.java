package app;

import io.micronaut.http.*;
import io.micronaut.http.annotation.*;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.serde.annotation.Serdeable;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.util.*;
import org.jspecify.annotations.Nullable;

@Controller("/books")
@Secured(SecurityRule.IS_ANONYMOUS)
public class BookController {
  @Serdeable
  public record Review(@NotNull @Min(1) Integer stars, List<@NotBlank String> remarks) {
    public Review { remarks = Optional.ofNullable(remarks).orElse(List.of()); }
  }

  private final Books books;

  BookController(Books books) { this.books = books; }

  @Post
  public HttpResponse<Book> add(@Valid @Body Book book) { return HttpResponse.created(books.save(book)); }

  @Get("{?title}")
  public List<Book> list(@Nullable String title, @Header(value = "X-Limit", defaultValue = "50") Integer limit) {
    return (title == null ? books.findAll() : books.findByTitleContains(title)).stream().limit(limit).toList();
  }

  @Get("/{id}")
  public Optional<Book> one(Long id) { return books.findById(id); }

  @Post("/{id}/reviews")
  public Review review(Long id, @Valid @Body Review review) { return review; }

  @Delete("/{id}")
  @Counted
  public void remove(Long id) { books.deleteById(id); }
}
