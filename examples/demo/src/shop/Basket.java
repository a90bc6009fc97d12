package shop;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;

@NullMarked
public class Basket {
  private final List<String> items = new ArrayList<>();

  void add(String item) {
    items.add(item);
  }

  void print() {
    for (String item : items) System.out.println(item.trim());
  }

  public static void main(String[] args) {
    Basket basket = new Basket();
    basket.add(System.getProperty("item")); // null, when the property is not set
    basket.print();
  }
}
