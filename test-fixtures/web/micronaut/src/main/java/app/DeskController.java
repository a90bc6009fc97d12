package app;

import io.micronaut.http.*;
import io.micronaut.http.annotation.*;
import io.micronaut.http.annotation.Error;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.serde.annotation.Serdeable;
import jakarta.validation.Valid;
import jakarta.validation.constraints.*;
import java.security.Principal;
import org.jspecify.annotations.Nullable;

@Controller
@Secured(SecurityRule.IS_ANONYMOUS)
public class DeskController {
  @Serdeable
  public record Member(@NotBlank String name, @Min(6) Integer age) {}

  private final Settings settings;
  private final Settings.Mail mail;

  DeskController(Settings settings, Settings.Mail mail) {
    this.settings = settings;
    this.mail = mail;
  }

  @Post(value = "/join", consumes = MediaType.APPLICATION_FORM_URLENCODED)
  public String join(@Valid @Body Member member) { return "welcome " + member; }

  @Get("/hello")
  public String hello(@Nullable Principal user) { return "hello " + (user == null ? "stranger" : user.getName()); }

  @Get("/desk/settings")
  @Secured("staff")
  public String settings() { return String.join(" ", settings.getName(), settings.getMotto(), mail.host()); }

  @Get("/broken")
  public String broken() { throw new UnsupportedOperationException("closed today"); }

  @Error(global = true)
  public HttpResponse<String> closed(UnsupportedOperationException problem) {
    return HttpResponse.status(HttpStatus.SERVICE_UNAVAILABLE).contentType(MediaType.TEXT_HTML).body("<p>" + problem.getMessage() + "</p>");
  }

  @Get("/breach")
  public String breach() { return "opens at " + openingTime(); }

  private String openingTime() { return System.getProperty("library.opens"); }
}
