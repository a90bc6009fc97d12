package audit;

import java.util.*;

class Libraries {
  static class Prices extends HashMap<String, String> {}
  static class Defaults extends HashMap<String, String> {
    @Override public @org.jspecify.annotations.NonNull String get(Object key) { return "none"; }
  }

  String kept = "";

  String home() { return System.getenv("HOME"); } // library-result
  void take(Prices prices, Queue<String> queue) {
    kept = queue.poll(); // library-result
    home(prices.get("tea")); // library-result
  }
  String home(String fallback) { return System.getProperty("home", fallback); }
  String tested(Prices prices) {
    String price = prices.get("tea");
    return price == null ? "" : price;
  }
  String asked(Prices prices, String item) { return prices.containsKey(item) ? prices.get(item) : ""; }
  String another(Prices prices, String item) { return prices.containsKey("tea") ? prices.get(item) : ""; } // library-result
  String next(Queue<String> queue) { return queue.isEmpty() ? "" : queue.peek(); }
  String promised(Defaults defaults) { return defaults.get("tea"); }
  String first(List<String> items) { return items.get(0); }
}
