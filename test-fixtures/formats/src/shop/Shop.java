package shop;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.NullMarked;

/** Fails once at each form of position. The stored notes hold this file's line numbers. */
@NullMarked
public class Shop implements Consumer<String> {
  interface Prices {
    String of(String item);
  }

  class Cart {
    Cart(String[] items) {}
  }

  String name = "";
  String motto;

  @Override
  public void accept(String item) {}

  void addAll(long count, List<String> items) {}

  String first(String... items) {
    return items[0];
  }

  public static void main(String[] args) {
    Shop shop = new Shop();
    String none = System.getProperty("no.such.property");
    shop.new Cart(null);
    shop.addAll(1, java.util.Arrays.asList(none));
    shop.first(none);
    shop.name = none;
    System.out.print(shop.motto);
    Prices prices = item -> none;
    System.out.print(prices.of(none));
    Consumer<String> consumer = shop;
    consumer.accept(none);
  }
}
