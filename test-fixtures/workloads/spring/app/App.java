package app;

import java.util.*;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.*;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.*;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.*;
import org.springframework.context.event.EventListener;
import org.springframework.data.annotation.Id;
import org.springframework.data.domain.*;
import org.springframework.data.map.repository.config.EnableMapRepositories;
import org.springframework.data.repository.*;
import org.springframework.stereotype.Component;

/** Configuration classes, scanning, CGLIB and JDK proxies, caching, events, expressions and a repository. */
@Configuration
@ComponentScan
@EnableCaching
@EnableMapRepositories(considerNestedRepositories = true)
public class App {
  public record Item(@Id String id, String name, int price, @Nullable String note) {}

  public interface Items extends CrudRepository<Item, String>, PagingAndSortingRepository<Item, String> {
    List<Item> findByPriceGreaterThanOrderByName(int price);
    @Nullable Item findByName(String name);
    List<Item> findByNoteIsNull();
  }

  @Component
  public static class Shop {
    @Value("#{systemProperties['absent'] ?: 'open'}") String state = "";
    @Autowired(required = false) @Nullable Runnable absent;
    final List<String> events = new ArrayList<>();

    public Shop(Items items, ObjectProvider<Thread> none, @Lazy CacheManager caches, Optional<Random> random) {
      none.getIfAvailable();
    }
    @Cacheable("prices") public @Nullable String price(String name) { events.add(name); return null; }
    @EventListener public void on(String event) { events.add(event); }
    public String report() { return state + events; }
  }

  @Bean CacheManager cacheManager() { return new ConcurrentMapCacheManager(); }
  @Bean @Scope("prototype") StringBuilder log() { return new StringBuilder(); }
  @Bean @Nullable Locale nothing() { return null; }
  @Bean @Profile("!never") String sameBean() { return String.valueOf(cacheManager() == cacheManager()); }

  public static void run() {
    try (var context = new AnnotationConfigApplicationContext(App.class)) {
      Shop shop = context.getBean(Shop.class);
      shop.price("tea");
      shop.price("tea");
      context.publishEvent("sale");
      Items items = context.getBean(Items.class);
      items.saveAll(List.of(new Item("1", "tea", 3, null), new Item("2", "cake", 5, "fresh")));
      ProxyFactory factory = new ProxyFactory(new HashMap<String, String>());
      factory.addAdvice((MethodInterceptor) call -> call.proceed());
      System.out.println(List.of(
          shop.report(), context.getBean("sameBean"), items.findByPriceGreaterThanOrderByName(1).get(0).name(),
          "" + items.findByName("none"), items.findByNoteIsNull().size(), items.findById("3").isPresent(),
          items.findAll(PageRequest.of(0, 1, Sort.by("price"))).getTotalPages(), "" + ((Map<?, ?>) factory.getProxy()).get("a")));
      items.deleteAll();
    }
  }
}
