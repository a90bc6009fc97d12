package optional;

import com.fasterxml.jackson.annotation.*;
import jakarta.persistence.*;
import jakarta.ws.rs.*;
import jakarta.xml.bind.annotation.XmlElement;
import java.lang.annotation.*;
import java.util.*;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.*;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.params.provider.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.RequestParam;
import picocli.CommandLine.*;

@NullMarked
class Optionals {
  @Retention(RetentionPolicy.RUNTIME) @RequestParam(required = false) @interface Query { boolean required() default false; }

  interface Api {
    void find(@RequestParam(required = false) String a, @RequestParam String b, @RequestParam(required = true) String c); //= a
  }
  static abstract class Between implements Api {}
  static class Requests extends Between {
    public void find(String a, String b, String c) {} //= a
    void filled(@RequestParam(required = false, defaultValue = "x") String a, @RequestParam(required = false) Optional<String> b) {}
    void composed(@Query String a, @Query(required = true) String b, @AuthenticationPrincipal Object c) {} //= a, c
    void rest(@QueryParam String a, @QueryParam @DefaultValue String b, @QueryParam List<String> c, @QueryParam int d) {} //= a
    void value(@Value("${a:#{null}}") String a, @Value("${b:none}") String b) {} //= a
    @Autowired(required = false) Requests(String a) {}
  }

  static class Bound {
    @JsonProperty(required = false) String optional; //= field
    @JsonProperty String renamed;
    @JsonInclude(JsonInclude.Include.NON_NULL) String omitted; //= field
    @JsonInclude(JsonInclude.Include.ALWAYS) String written;
    @JsonSetter(nulls = JsonSetter.Nulls.SET) String set; //= field
    @JsonSetter(nulls = JsonSetter.Nulls.SKIP) String skipped;
    @JacksonInject(optional = JacksonInject.OptBoolean.TRUE) String spare; //= field
    @JacksonInject(optional = JacksonInject.OptBoolean.FALSE) String needed;
    @XmlElement(nillable = true) String nil; //= field
    @XmlElement(required = false) String absent; //= field
    @XmlElement(required = true) String present;
    String fluent; //= field
    String kept; //= field
    String replaced;
    Bound(@JsonProperty(required = false) String a, @JsonProperty(required = false) String b) { kept = a; replaced = b != null ? b : ""; } //= a, b
    @JsonProperty(required = false) Bound fluent(String a) { fluent = a; return this; } //= a
    void remember(@RequestParam(required = false) String a) { written = a; } //= a
  }

  static class Command {
    @Option String option; //= field
    @Option(required = true) String required;
    @Option(defaultValue = "x") String filled;
    @Option(defaultValue = "_NULL_") String nulled; //= field
    @Option Optional<String> wrapped;
    @Parameters String one;
    @Parameters(arity = "0..1") String perhaps; //= field
    @Parameters(arity = "0..1", defaultValue = "x") String given;
    @Parameters List<String> many; //= field
    @Parameters String[] array; //= field
    @Parameters(arity = "1..*") List<String> some;
    @ArgGroup Object group; //= field
    @ArgGroup(multiplicity = "1") Object needed;
  }

  static class Tests {
    @NullSource void first(String a, Object b) {} //= a
    @CsvSource({"x, ,x", "x,x,''", "'x,,',x,x"}) void empty(String a, String b, String c, Object d) {} //= b
    @CsvSource(value = "x,-", nullValues = "-") void named(String a, String b) {} //= b
    @CsvSource(textBlock = "# a,\nx,x\n\n") void block(String a, String b) {}
    @CsvSource(textBlock = "x |\n", delimiter = '|') void bars(String a, String b) {} //= b
    @CsvSource(value = "-> x,", delimiterString = "->") void arrows(String a, String b) {} //= a
  }
  @NullSource
  static class OfClass {
    OfClass(String a, Object b) {} //= a
    void test(String a) {}
  }

  static class Stored {
    @Id @GeneratedValue Long id; //= field
    @Id Long assigned;
    @Column(nullable = true) String note; //= field
    @Column String title;
    Stored(Long a) { id = a; } //= a
    Long getId() { return id; } //= return
  }

  static class Advice {
    @Around Object around(JoinPoint a) { return a; } //= return
    @AfterReturning(returning = "b") void after(JoinPoint a, Object b) {} //= b
    @AfterReturning void plain(Object a) {}
  }
}
