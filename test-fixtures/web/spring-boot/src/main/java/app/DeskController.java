package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.web.bind.annotation.*;

@RestController
class DeskController {
  private final Settings settings;
  private final Settings.Loans loans;
  private final String motto;

  DeskController(Settings settings, Settings.Loans loans, @Value("${library.motto:#{null}}") String motto) {
    this.settings = settings;
    this.loans = loans;
    this.motto = motto;
  }

  @GetMapping("/hello")
  String hello(@AuthenticationPrincipal UserDetails user, @CookieValue(required = false) String visits) {
    return "hello " + (user == null ? "stranger" : user.getUsername()) + ", visits: " + visits;
  }

  @GetMapping("/desk/settings")
  @PreAuthorize("hasRole('STAFF')")
  String settings() { return String.join(" ", settings.getName(), settings.getMail().getHost(), settings.getShelves() + " " + loans, motto); }

  @GetMapping("/broken")
  String broken() { throw new UnsupportedOperationException("closed today"); }

  @GetMapping("/breach")
  String breach() { return "opens at " + openingTime(); }

  private String openingTime() { return System.getProperty("library.opens"); }
}
