package contracts;

import java.io.IOException;
import java.lang.reflect.*;
import java.nio.file.*;
import java.util.*;
import org.jspecify.annotations.*;

@NullMarked
class Contracts {
  static class Handler implements InvocationHandler {
    public Object invoke(Object a, Method b, Object[] c) { return a; } //= c, c[], return
    public Object invoke(Object a, Method b, Object c) { return a; }
    public Object invoke(Object a, Method b, Object[] c, Object d) { return a; }
  }
  static class Promises implements InvocationHandler {
    public @NonNull Object invoke(Object a, Method b, @NonNull Object @NonNull [] c) { return a; }
  }
  static class Unrelated {
    public Object invoke(Object a, Method b, Object[] c) { return a; }
  }

  static class Near extends LinkedHashMap<String, String> {}
  interface Marker {}
  static class Far extends Near implements Marker {
    @Override public String get(Object a) { return ""; } //= a, return
    @Override public String put(String a, String b) { return ""; } //= return
    @Override public String getOrDefault(Object a, String b) { return b; } //= a, b, return
    public String get(String a) { return a; }
    @Override public String toString() { return ""; }
  }
  interface Bag extends List<String> {
    @Override boolean contains(Object a); //= a
    @Override <T> T[] toArray(T[] a); //= a[], return[]
    String toArray(String a);
  }
  static class Walker extends SimpleFileVisitor<Path> {
    @Override public FileVisitResult postVisitDirectory(Path a, IOException b) { return FileVisitResult.CONTINUE; } //= b
    private FileVisitResult postVisitDirectory(String a, IOException b) { return FileVisitResult.CONTINUE; }
    public static FileVisitResult postVisitDirectory(Long a, IOException b) { return FileVisitResult.CONTINUE; }
  }

  static abstract class Sql implements java.sql.PreparedStatement {
    public void setString(int a, String b) {} //= b
    public void setString(long a, String b) {}
  }
  static class Xml extends org.xml.sax.helpers.DefaultHandler {
    @Override public org.xml.sax.InputSource resolveEntity(String a, String b) { return null; } //= a, return
  }
  static class Logging extends java.util.logging.ConsoleHandler {
    @Override public void publish(java.util.logging.LogRecord a) {} //= a
  }
  static class Desktop extends javax.swing.table.DefaultTableCellRenderer {
    @Override protected void setValue(Object a) {} //= a
  }

  static class Older implements javax.validation.TraversableResolver {
    public boolean isReachable(Object a, Object b, Object c) { return true; } //= a
    public boolean isReachable() { return true; }
  }
}
