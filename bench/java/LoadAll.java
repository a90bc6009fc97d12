import java.io.BufferedReader;
import java.io.FileReader;

/** Loads and links the classes that a file lists, and prints how many of them have checks. */
public class LoadAll {
  public static void main(String[] args) throws Exception {
    int checked = 0;
    try (BufferedReader names = new BufferedReader(new FileReader(args[0]))) {
      for (String name = names.readLine(); name != null; name = names.readLine()) {
        for (java.lang.reflect.Method method : Class.forName(name, false, LoadAll.class.getClassLoader()).getDeclaredMethods()) {
          if (method.getName().startsWith("$notnull$")) {
            checked++;
            break;
          }
        }
      }
    }
    System.out.println(checked);
  }
}
