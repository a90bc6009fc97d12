import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CountDownLatch;

/** Does one thing for each argument. Most load a class {@code shop.Part<n>}, and print whether it rejects null. */
public class Steps {
  static final ClassLoader OWN = Steps.class.getClassLoader();
  static final int PARTS = 100;

  public static void main(String[] steps) throws Exception {
    for (String step : steps) {
      String[] words = step.split("=", 2);
      switch (words[0]) {
        case "part" -> System.out.println(probe(OWN, words[1]));
        case "loader" -> System.out.println(probe(loaderOf(Path.of(words[1])), "0"));
        case "nameless" -> System.out.println(probe(new Nameless(Path.of(words[1])), "0"));
        case "threads" -> System.out.println(inThreads(Path.of(words[1])));
        case "overflow" -> System.out.println(overflow(Path.of(words[1])));
        case "hook" -> Runtime.getRuntime().addShutdownHook(new Thread(() -> late(words[1])));
        case "interrupted" -> {
          Thread.currentThread().interrupt();
          System.out.println(probe(OWN, words[1]) + " " + Thread.interrupted());
        }
        case "kill" -> {
          for (ProcessHandle child : ProcessHandle.current().children().toList()) {
            child.destroyForcibly();
            child.onExit().get();
          }
        }
        case "signal" -> {
          long child = ProcessHandle.current().children().findFirst().get().pid();
          new ProcessBuilder("sh", "-c", "kill -" + words[1] + " " + child).start().waitFor();
        }
        case "wait" -> System.in.read();
        default -> System.out.println(step);
      }
    }
  }

  static String probe(ClassLoader loader, String number) {
    try {
      Class.forName("shop.Part" + number, true, loader).getMethod("take", String.class).invoke(null, (Object) null);
      return "unchecked";
    } catch (InvocationTargetException e) {
      return e.getCause() instanceof IllegalArgumentException ? "checked" : e.getCause().toString();
    } catch (ReflectiveOperationException e) {
      return e.toString();
    }
  }

  static ClassLoader loaderOf(Path place) throws Exception {
    return new URLClassLoader(new URL[] {place.toUri().toURL()}, null);
  }

  /** After the agent's own hook has run. */
  static void late(String number) {
    while (ProcessHandle.current().children().findAny().isPresent()) {
      Thread.onSpinWait();
    }
    System.out.println(probe(OWN, number));
  }

  /** Threads share loaders of both kinds, and half of them hold the lock of System.err while they load. */
  static Set<String> inThreads(Path folder) throws Exception {
    List<ClassLoader> loaders = List.of(loaderOf(folder), loaderOf(folder), new Nameless(folder), new Nameless(folder));
    Set<String> results = new ConcurrentSkipListSet<>();
    CountDownLatch start = new CountDownLatch(1);
    List<Thread> threads = new ArrayList<>();
    for (int t = 0; t < 32; t++) {
      int own = t;
      threads.add(new Thread(() -> {
        while (start.getCount() > 0) {
          Thread.yield();
        }
        for (int i = 0; i < PARTS; i++) {
          synchronized (own % 2 == 0 ? System.err : new Object()) {
            results.add(probe(loaders.get((own / 2 + i) % loaders.size()), String.valueOf((i + own * 7) % PARTS)));
          }
        }
      }));
    }
    threads.forEach(Thread::start);
    start.countDown();
    for (Thread thread : threads) {
      thread.join();
    }
    return results;
  }

  /** Loads classes with ever more room on the stack, so that it runs out at each point of the agent. Then one more. */
  static String overflow(Path folder) throws Exception {
    probe(loaderOf(folder), "0");
    ClassLoader loader = loaderOf(folder);
    probe(loader, "0");
    descend(loader, new int[] {1});
    return probe(loaderOf(folder), "1");
  }

  static void descend(ClassLoader loader, int[] next) throws Exception {
    try {
      descend(loader, next);
    } catch (StackOverflowError expected) {
      // This is the bottom.
    }
    if (next[0] < PARTS) {
      loader.loadClass("shop.Part".concat(Integer.toString(next[0])));
      next[0]++;
    }
  }

  /** It locks itself while it loads, and does not say where a class comes from. */
  static class Nameless extends ClassLoader {
    final Path folder;

    Nameless(Path folder) {
      super(null);
      this.folder = folder;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try {
        byte[] bytes = Files.readAllBytes(folder.resolve(name.replace('.', '/') + ".class"));
        return defineClass(name, bytes, 0, bytes.length);
      } catch (java.io.IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }

    @Override
    protected URL findResource(String name) {
      try {
        return folder.resolve(name).toUri().toURL();
      } catch (java.io.IOException e) {
        return null;
      }
    }
  }
}
