import com.sun.management.ThreadMXBean;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Loads several builds of the same classes into one JVM, and lets them take short turns in random order, so that
 * whatever else the machine does falls on all alike. Arguments: a workload, the milliseconds of warming up and
 * of measuring, then each build's class path. For each it prints the median of its time over the first build's in
 * the same round, the nanoseconds of one operation, and the bytes that one allocates.
 */
public class Turns {
  static final long TURN_NANOS = 500_000;
  static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  static int sink;

  public static void main(String[] args) throws Exception {
    IntUnaryOperator[] builds = new IntUnaryOperator[args.length - 3];
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < builds.length; i++) order.add(i);
    Collections.shuffle(order);
    for (int i : order) builds[i] = load(args[3 + i], args[0]);

    int times = 1;
    for (long end = after(args[1]); System.nanoTime() < end; ) {
      long nanos = round(builds, order, times)[0];
      times = (int) Math.max(1, Math.min(2L * times, times * TURN_NANOS / nanos));
    }
    List<long[]> rounds = new ArrayList<>();
    for (long end = after(args[2]); System.nanoTime() < end; ) rounds.add(round(builds, order, times));

    for (int i = 0; i < builds.length; i++) {
      int build = i;
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      sink += builds[i].applyAsInt(times);
      long bytes = (THREADS.getCurrentThreadAllocatedBytes() - allocated) / times;
      double ratio = median(rounds.stream().mapToDouble(round -> (double) round[build] / round[0]).toArray());
      double nanos = median(rounds.stream().mapToDouble(round -> round[build]).toArray()) / times;
      System.out.println(ratio + " " + nanos + " " + bytes);
    }
  }

  static IntUnaryOperator load(String classpath, String workload) throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : classpath.split(File.pathSeparator)) path.add(new File(entry).toURI().toURL());
    ClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    return (IntUnaryOperator) loader.loadClass("turns.Workloads").getMethod("named", String.class).invoke(null, workload);
  }

  static long[] round(IntUnaryOperator[] builds, List<Integer> order, int times) {
    long[] nanos = new long[builds.length];
    Collections.shuffle(order);
    for (int i : order) {
      long start = System.nanoTime();
      sink += builds[i].applyAsInt(times);
      nanos[i] = System.nanoTime() - start;
    }
    return nanos;
  }

  static long after(String milliseconds) {
    return System.nanoTime() + Long.parseLong(milliseconds) * 1_000_000;
  }

  static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
