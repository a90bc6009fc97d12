import java.util.Arrays;

/** Prints the nanoseconds of one call after warm-up: the median of ten batches. */
public class Recording {
  static class Shop {
    int length(String item) {
      return item == null ? 0 : item.length();
    }
  }

  static int total;

  static void batch(Shop shop, String[] items, int calls) {
    int sum = 0;
    for (int i = 0; i < calls; i++) sum += shop.length(items[i & 1023]);
    total += sum;
  }

  public static void main(String[] args) {
    boolean failing = args[0].equals("failing");
    String[] items = new String[1024];
    if (!failing) Arrays.setAll(items, String::valueOf);
    int calls = failing ? Integer.parseInt(args[1]) : 20_000_000;
    double[] times = new double[20];
    for (int i = 0; i < times.length; i++) {
      long start = System.nanoTime();
      batch(new Shop(), items, calls);
      times[i] = (double) (System.nanoTime() - start) / calls;
    }
    Arrays.sort(times, 10, 20);
    System.out.println(times[15]);
  }
}
