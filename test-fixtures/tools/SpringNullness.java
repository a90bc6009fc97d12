import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.Nullness;

/** Prints Spring's own verdicts for the classes that a file lists: a method a line, its result first. */
public class SpringNullness {
  public static void main(String[] args) throws Exception {
    StringBuilder out = new StringBuilder();
    for (String name : Files.readAllLines(Path.of(args[0]))) {
      try {
        Class<?> type = Class.forName(name, false, SpringNullness.class.getClassLoader());
        List<Executable> members = new ArrayList<>(List.of(type.getDeclaredMethods()));
        members.addAll(List.of(type.getDeclaredConstructors()));
        for (Executable member : members) out.append(describe(name, member)).append('\n');
      } catch (LinkageError | TypeNotPresentException e) {
        out.append("unloadable ").append(name + ": " + e).append('\n');
      }
    }
    System.out.print(out);
  }

  static String describe(String owner, Executable member) {
    Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
    StringBuilder line = new StringBuilder(owner + "#" + (member instanceof Constructor ? "<init>" : member.getName()));
    line.append(MethodType.methodType(result, member.getParameterTypes()).toMethodDescriptorString());
    line.append(' ').append(member instanceof Method method ? Nullness.forMethodReturnType(method) : Nullness.UNSPECIFIED);
    for (Parameter parameter : member.getParameters()) line.append(' ').append(Nullness.forParameter(parameter));
    return line.toString();
  }
}
