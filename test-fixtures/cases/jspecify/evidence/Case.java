// flags: --checks parameters,returns,fields,elements,calls,reads
package jspecify.evidence;

import static conformance.Expect.*;

import jakarta.validation.constraints.NotNull;
import java.io.*;
import java.lang.reflect.*;
import java.util.*;
import org.jspecify.annotations.*;

@NullMarked
public class Case {
  record Order(@NotNull String item, List<String> tags, String buyer) {
    Order { if (tags == null) tags = List.of(); }
  }

  static class Server {
    private String host;
    String getHost() { return host; }
    void setHost(String host) { this.host = host; }
    int length() { return host.length(); }
  }

  static class Handler implements InvocationHandler {
    public Object invoke(Object proxy, Method method, Object[] args) { return null; }
  }

  static class Line implements Serializable {
    final Set<Line> siblings = new HashSet<>();
    final String sku;
    Line(String sku) { this.sku = sku; siblings.add(this); }
    @Override public int hashCode() { return Objects.hash(sku, "of " + sku); }
  }

  static Object copy(Object value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  static Object proxy(Class<?> type) { return Proxy.newProxyInstance(null, new Class<?>[] {type}, new Handler()); }

  @SuppressWarnings("unchecked")
  public static void run() {
    allowed(() -> new Order(null, null, "Ann").item());
    argument(() -> new Order("tea", null, null));
    allowed(() -> new Server().getHost());
    argument(() -> new Server().setHost(null));
    state(() -> new Server().length());
    allowed(() -> ((Runnable) proxy(Runnable.class)).run());
    allowed(() -> ((java.util.function.Consumer<@Nullable String>) proxy(java.util.function.Consumer.class)).accept(null));
    allowed(() -> copy(new Line("tea")));
  }
}
