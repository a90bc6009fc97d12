package app;

import io.smallrye.config.*;
import jakarta.validation.constraints.NotBlank;
import java.util.Optional;

@ConfigMapping(prefix = "library")
public interface Settings {
  @NotBlank String name();
  Optional<String> motto();
  Mail mail();

  interface Mail {
    String host();
    @WithDefault("25") Integer port();
  }
}
