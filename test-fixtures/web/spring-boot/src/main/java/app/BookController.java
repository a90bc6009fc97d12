package app;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.util.*;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/books")
@Transactional
class BookController {
  record NewBook(@NotBlank String title, @Isbn String isbn, @NotNull String author, @Nullable Locale language, List<@NotBlank String> tags) {
    NewBook { if (tags == null) tags = List.of(); }
  }

  static class Change {
    @NotBlank private String title;
    @JsonProperty(required = false) private String reason;

    public String getTitle() { return title; }
    public void setTitle(String title) { this.title = title; }
    public String getReason() { return reason; }
    public void setReason(String reason) { this.reason = reason; }
  }

  record View(Long id, String title, @Nullable String isbn, String author, @Nullable Locale language, List<String> tags) {
    View(Book book) {
      this(book.getId(), book.getTitle(), book.getIsbn(), book.getAuthor().getName(), book.getLanguage(), List.copyOf(book.getTags()));
    }
  }

  private final Books books;

  BookController(Books books) { this.books = books; }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  View add(@Valid @RequestBody NewBook given) {
    Book book = new Book(given.title(), given.isbn(), given.language(), new Author(given.author()), given.tags());
    if (book.isNew()) System.out.println("adding " + book);
    return new View(books.save(book));
  }

  @GetMapping
  List<View> list(@RequestParam(required = false) String title, @RequestHeader(name = "X-Limit", required = false) @Max(50) Integer limit) {
    List<Book> found = title == null ? books.findAll() : books.findByTitleContaining(title);
    return found.stream().limit(limit == null ? 50 : limit).map(View::new).toList();
  }

  @GetMapping("/{id}")
  View one(@PathVariable Long id) { return new View(find(id)); }

  @PatchMapping("/{id}")
  String rename(@PathVariable Long id, @Valid @RequestBody Change change) {
    find(id).setTitle(change.getTitle());
    return "renamed: " + change.getReason();
  }

  @DeleteMapping("/{id}")
  void remove(@PathVariable Long id, @RequestBody(required = false) Change why) { books.delete(find(id)); }

  private Book find(Long id) { return books.findById(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND)); }
}
