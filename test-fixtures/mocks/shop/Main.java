package shop;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.RETURNS_SMART_NULLS;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.annotation.Id;
import org.springframework.data.jdbc.repository.config.AbstractJdbcConfiguration;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.relational.core.mapping.Table;
import org.springframework.data.repository.CrudRepository;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;

/** Calls interfaces that have no code of their own: a Spring Data repository, a JDK proxy and a Mockito mock. */
public class Main {
  @Table("ITEM")
  public static class Item {
    @Id @Nullable Long id;
    String name = "";
    /** Its column allows null. */
    String origin;
  }

  public interface Items extends CrudRepository<Item, Long> {
    Optional<Item> findByName(String name);

    @Nullable Item findByOrigin(@Nullable String origin);
  }

  public interface Prices {
    String quote(String item);
  }

  @Configuration
  @EnableJdbcRepositories(considerNestedRepositories = true)
  public static class Database extends AbstractJdbcConfiguration {
    @Bean DataSource dataSource() {
      DataSource source = new EmbeddedDatabaseBuilder().setType(EmbeddedDatabaseType.H2).build();
      new JdbcTemplate(source).execute("create table item (id identity primary key, name varchar, origin varchar);"
          + "insert into item (name) values ('tea')");
      return source;
    }

    @Bean NamedParameterJdbcTemplate operations(DataSource source) {
      return new NamedParameterJdbcTemplate(source);
    }

    @Bean DataSourceTransactionManager transactionManager(DataSource source) {
      return new DataSourceTransactionManager(source);
    }
  }

  static @Nullable String nothing() {
    return null;
  }

  static void show(String label, Supplier<@Nullable Object> action) {
    try {
      System.out.println(label + ": " + action.get());
    } catch (RuntimeException e) {
      System.out.println(label + ": " + e.getMessage());
    }
  }

  /** The code under test, as far as the mock goes. */
  static String label(Prices prices) {
    return "costs ".concat(prices.quote("tea"));
  }

  public static void main(String[] args) {
    try (var context = new AnnotationConfigApplicationContext(Database.class)) {
      Items items = context.getBean(Items.class);
      show("save", () -> items.save(new Item()).id);
      show("find", () -> items.findByName("tea").orElseThrow().name);
      show("find nothing", () -> items.findByOrigin("nowhere"));
      show("own method", () -> items.findByName(nothing()));
      show("inherited method", () -> items.findAllById(null));
      show("null column", () -> items.findByName("tea").orElseThrow().origin);
    }

    Prices proxy = (Prices) Proxy.newProxyInstance(
        Main.class.getClassLoader(), new Class<?>[] {Prices.class}, (self, method, arguments) -> null);
    show("proxy", () -> label(proxy));

    show("unstubbed", () -> label(mock(Prices.class)));
    show("smart nulls", () -> label(mock(Prices.class, RETURNS_SMART_NULLS)));
    show("doReturn", () -> {
      Prices prices = mock(Prices.class);
      doReturn("1").when(prices).quote(anyString());
      String label = label(prices);
      verify(prices).quote("tea");
      return label;
    });
    show("when", () -> {
      Prices prices = mock(Prices.class);
      when(prices.quote(any())).thenReturn("2");
      return label(prices);
    });
  }
}
