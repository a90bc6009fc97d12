package places;

import java.util.Date;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Crème brûlée: String inComment() { return null; } */
class Types<T extends Comparable<T>> {
  @Nullable String both = null, ofThem = null;
  String one = null, other = ""; // left
  String plain = "", array @Nullable [] = null;
  @Nullable String größe = null;
  final String quoted = "String inText() { return null; }";

  @Deprecated
  static /* note */ @Nullable List<String> afterModifiers() { return null; }
  <U> @Nullable U afterTypeParameters() { return null; }
  byte @Nullable [][] outermost() { return null; }
  int[] behind() @Nullable [] { return null; }
  java.util.Map.@Nullable Entry<String, T> qualified() { return null; }
  Types<T>.@Nullable Inner inner() { return null; }
  Map.Entry<String, T> @Nullable [] ofNested() { return null; }

  void take(@Nullable Date date) {}
  void take(java.sql.Date date) {}
  void take(int [][] grid, Date first, java.sql.@Nullable Date second) {}
  void take(int [][] grid, java.sql.Date first, Date second) {}
  void spaced(int @Nullable [] [] grid, int[] other) { if (grid == null) return; }
  void take(@Nullable T bounded, int n) {}
  <U extends List<T>> void take(U bounded, int n) {}
  void receiver(Types<T> this, final @Nullable String text) {}
  void many(int n, String @Nullable ... texts) {}
  void rows(String @Nullable []... rows) {}

  class Inner {
    Inner(String first, @Nullable String second) {}
  }

  enum Kind {
    PLAIN(null) {
      @Override @Nullable String label() { return null; }
    },
    FANCY("") {
      @Override String label() { return ""; }
    };
    Kind(@Nullable String code) {}
    abstract @Nullable String label();
  }

  interface Constants {
    @Nullable String NONE = null;
  }

  record Point<U>(@Nullable U x, String y, String @Nullable ... more) {}
  record Filled(String name) { // left
    Filled { if (name == null) name = ""; }
  }
  record Spelled(@Nullable String name) {
    Spelled(@Nullable String name) { this.name = name; }
    public String name() { return name == null ? "" : name; }
  }

  void use(String captured, int[][] grid) {
    take((Date) null);
    take(grid, new Date(), (java.sql.Date) null);
    take((T) null, 1);
    receiver(null);
    many(1, (String[]) null);
    rows((String[][]) null);
    new Inner("", null);
    new Point<String>(null, "", (String[]) null);
    new Spelled(null);
    class Local {
      Local(@Nullable String note) { System.out.println(captured); }
    }
    new Local(null);
    // The compiler numbers the second of these first.
    accept(() -> new Object() {
      String value() { return ""; }
    }, new Object() {
      @Nullable String value() {
        new Object() { @Nullable String value() { return null; } };
        return null;
      }
    });
    accept(new Runnable() { public void run() {} String twin() { return ""; } }, new Object() { @Nullable String twin() { return null; } });
    accept(null, List.of(new Object() { String twin() { return null; } }, new Object() { String twin() { return ""; } })); // left
  }

  void accept(@Nullable Runnable task, Object any) {}
}
