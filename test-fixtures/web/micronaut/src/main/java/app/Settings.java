package app;

import io.micronaut.context.annotation.ConfigurationProperties;
import jakarta.validation.constraints.NotBlank;

@ConfigurationProperties("library")
public class Settings {
  @NotBlank private String name;
  private String motto;

  public String getName() { return name; }
  public void setName(String name) { this.name = name; }
  public String getMotto() { return motto; }
  public void setMotto(String motto) { this.motto = motto; }

  @ConfigurationProperties("mail")
  public record Mail(@NotBlank String host) {}
}
