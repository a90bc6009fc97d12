package app;

import java.util.Arrays;
import java.util.List;

/** Fails each kind of check. Arguments: how many threads, and how many rounds each. */
public class Main {
  interface Names {
    String find(String key);

    default void greet(String name) {}

    static void log(String line) {}
  }

  static Object kept = "";
  String unset;
  String name = "";

  static void take(String item) {}

  static void take(Object item) {}

  static void TAKE(String item) {}

  static void all(List<String> items) {}

  static String none(String[] empty) {
    return empty[0];
  }

  void rename(Object[] empty) {
    name = (String) empty[0];
  }

  static void failAll(Names names) {
    String nothing = null;
    take(nothing);
    take((Object) nothing);
    TAKE(nothing);
    all(Arrays.asList("s3cret", nothing));
    none(new String[1]);
    new Main().rename(new Object[1]);
    names.greet(nothing);
    Names.log(nothing);
    new java.util.concurrent.atomic.AtomicReference<>(names.find(nothing));
    new java.util.concurrent.atomic.AtomicReference<>(new Main().unset);
  }

  public static void main(String[] args) throws InterruptedException {
    Thread[] threads = new Thread[Integer.parseInt(args[0])];
    int rounds = Integer.parseInt(args[1]);
    for (int i = 0; i < threads.length; i++) {
      threads[i] = new Thread(() -> {
        Thread.currentThread().interrupt();
        for (int round = 0; round < rounds; round++) failAll(key -> null);
        System.out.println(Thread.interrupted() ? "went on" : "lost the interrupt");
      }, "s3cret");
      threads[i].start();
    }
    for (Thread thread : threads) thread.join();
  }
}
