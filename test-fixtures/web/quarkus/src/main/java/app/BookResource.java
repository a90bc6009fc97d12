package app;

import jakarta.inject.Inject;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import jakarta.ws.rs.*;
import jakarta.ws.rs.core.Response;
import java.util.*;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/books")
public class BookResource {
  public record Review(@NotNull @Min(1) Integer stars, List<@NotBlank String> remarks) {
    public Review { remarks = Objects.requireNonNullElse(remarks, List.of()); }
  }

  @Inject Shelf shelf;

  @POST
  public Response add(@Valid @NotNull Book book) {
    System.out.println("adding " + book);
    shelf.add(book);
    return Response.status(201).entity(book).build();
  }

  @GET
  public List<Book> list(@RestQuery String title, @HeaderParam("X-Limit") Integer limit, @QueryParam("skip") @DefaultValue("0") Integer skip) {
    return shelf.all().stream().filter(book -> title == null || book.getTitle().contains(title)).skip(skip).limit(limit == null ? 50 : limit).toList();
  }

  @GET
  @Path("/{id}")
  public Book one(Long id) { return shelf.find(id).orElseThrow(NotFoundException::new); }

  @POST
  @Path("/{id}/reviews")
  public Review review(Long id, @Valid Review review) { return review; }
}
