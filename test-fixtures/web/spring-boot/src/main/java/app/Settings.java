package app;

import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.validation.annotation.Validated;

@Validated
@ConfigurationProperties("library")
public class Settings {
  @NotBlank private String name;
  private Mail mail;
  private List<String> shelves;

  public String getName() { return name; }
  public void setName(String name) { this.name = name; }
  public Mail getMail() { return mail; }
  public void setMail(Mail mail) { this.mail = mail; }
  public List<String> getShelves() { return shelves; }
  public void setShelves(List<String> shelves) { this.shelves = List.copyOf(shelves); }

  public static class Mail {
    private String host;

    public String getHost() { return host; }
    public void setHost(String host) { this.host = host; }
  }

  @ConfigurationProperties("loans")
  public record Loans(Integer days, List<String> holidays) {
    public Loans { holidays = holidays == null ? List.of() : List.copyOf(holidays); }
  }
}
