package evidence;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

public class Overrides {
  interface Store<T> {
    @Nullable T load();
    void save(@Nullable T item);
    void strict(String key);
  }
  static class Empty implements Store<String> {
    public @Nullable String load() { return null; }
    public void save(@Nullable String item) {}
    public void strict(String key) { key.length(); }
  }
  static class Full implements Store<Integer> {
    public Integer load() { return 1; }
    public void save(Integer item) { item.intValue(); } // suspect
    public void strict(String key) { key.hashCode(); }
  }
  void use(Store<String> store) {
    store.save(null);
    store.strict(null); // suspect
  }

  interface Named { @Nullable String name(); }
  static class Base { public @Nullable String name() { return null; } }
  static class Derived extends Base implements Named {}

  interface Finder { @Nullable String find(@Nullable String key); }
  interface Maker<T> { T make(); }
  Finder byLambda = key -> null;
  Finder byReference = this::referenced;
  Maker<String> generic = () -> null;
  String referenced(@Nullable String key) { return ""; }
  void find() { byLambda.find(null); }

  static class Handler implements InvocationHandler {
    public Object invoke(Object proxy, Method method, Object @Nullable [] arguments) { return proxy; }
  }

  // Callers outside the program may pass null to what only hands it to code that copes.
  public int width(@Nullable String text) { return width(text, 0); }
  public int width(@Nullable String text, int more) { return text == null ? more : 1; }
  int width(String text, long hidden) { return width(text, 0); }
  public int width(String text, boolean printed) { System.out.println(text); return width(text, 0); }
  public int height(String text) { return width(text, 0); }

  public interface Rule { boolean allows(@Nullable Object subject); }
  public static class Any implements Rule { public boolean allows(@Nullable Object subject) { return true; } }
  public static class Some implements Rule { public boolean allows(@Nullable Object subject) { return subject != null; } }
  public interface Filter { boolean keeps(@Nullable Object subject); }
  public static class Wraps implements Filter { public boolean keeps(@Nullable Object subject) { return isSet(subject); } }
  public static class Drops implements Filter { public boolean keeps(@Nullable Object subject) { return false; } }
  static boolean isSet(@Nullable Object subject) { return subject != null; }
  public interface Alone { boolean allows(Object subject); }
  public static class Only implements Alone { public boolean allows(@Nullable Object subject) { return subject != null; } }
}
