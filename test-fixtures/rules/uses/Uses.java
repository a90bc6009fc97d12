package uses;

import static org.easymock.EasyMock.*;
import static org.mockito.Mockito.*;

import java.util.*;
import java.util.stream.Stream;
import org.jspecify.annotations.*;

// A line that ends in a comment like `//+ find 0, find` has these checks at its calls and reads: of the
// first argument of `find`, and of its result. No other line has any.

@NullMarked
class Uses {
  interface Names {
    String find(String key);
    String get();
    void pair(String a, long n, String b);
  }

  static @Nullable Object kept;
  static @Nullable String nothing() { return null; }
  @NullUnmarked static void take(Object value) {}
  @NullUnmarked static boolean isNull(Object value) { return false; }

  static class Tolerance {
    void asked(Names names, Class<?> type) {
      take(Objects.isNull(names.get()));
      take(Objects.nonNull(names.get()));
      take(Objects.requireNonNull(names.get(), "message"));
      take(Objects.requireNonNullElseGet(names.get(), String::new));
      take(Stream.ofNullable(names.get()));
      take(type.isInstance(names.get()));
      take(Objects.requireNonNull(type, names.get())); //+ get
      take(Objects.checkIndex(0, names.get().length())); //+ get
      take(isNull(names.get())); //+ get
      take("joined ".concat(names.get())); //+ get
      kept = names.get(); //+ get
    }
    void compared(Names names, String other, boolean flag) {
      take(null == names.get());
      take(other == names.get()); //+ get
      take(names.get() != other); //+ get
      take(names.get() != (flag ? null : other));
      take((flag ? other : null) == names.get());
      take(names.get() == (String) null);
    }
    void dropped(Names names, int n) {
      names.get();
      Runnable task = () -> names.get();
      switch (n) { case 0 -> names.get(); default -> take(n); }
    }
    void onTheStack(Names names, Object[] array, Tolerance other, long wide) {
      take((array[0] = names.get()) == null);
      take((other.held = names.get()) == null);
      take(Objects.requireNonNullElse(names.get(), wide + 1 > 2 ? "a" : "b"));
      take(List.of(names.get(), nothing() == null)); //+ get
    }
    @Nullable Object held;
    void afterLoop(Names names, int n) {
      String value = names.get();
      while (n-- > 0) take(n);
      take(value == null);
    }
    void neverReached(Names names, boolean flag) {
      String value = "";
      if (flag) {
        value = names.get(); //+ get
        throw new IllegalStateException(value);
      }
      take(value == null);
    }
    void otherHandler(Names names) {
      String value = "";
      try { take(1); } catch (RuntimeException e) { take(value == null); }
      value = names.get(); //+ get
      take(value);
    }
    void otherLocal(Names names, @Nullable String other) {
      String first = names.get(); //+ get
      String second = names.get();
      take(other == null || second == null ? first : 0);
    }
    void captured(Names names, @Nullable String other) {
      String tested = names.get();
      String untested = names.get(); //+ get
      Runnable task = () -> { take(this); take(untested); Runnable deeper = () -> take(tested == null || other == null); };
      String handed = names.get(); //+ get
      Runnable named = () -> tests(handed);
    }
    static void tests(@Nullable String value) { take(value == null); }
    void inFinally(Names names, boolean flag) {
      String value = "";
      try {
        if (flag) return;
      } finally {
        value = names.get();
        take(names.get()); //+ get, get, get
      }
      take(value == null);
    }
  }

  static class Arguments {
    void made(Names names, String given, boolean flag, Object any) {
      names.find("constant");
      names.find(new String());
      names.find("a" + given);
      names.find(new StringBuilder().toString());
      names.find(new StringBuilder().substring(0)); //+ find 0
      names.find(any.toString()); //+ find 0
      names.find(given); //+ find 0
      names.find(flag ? given : "constant"); //+ find 0
      names.pair("constant", 1, given); //+ pair 2
      names.pair(given, 1, "constant"); //+ pair 0
      names.pair(given, flag ? 1 : 2, "constant"); //+ pair 0
    }
  }

  static class Mocks {
    void stubbed(Names names, String given) {
      when(names.find(given));
      given(names.get());
      expect(names.get());
      names.pair(any(), 1, given);
      names.pair(given, 1, mockLike());
      doReturn(names.get()); //+ get
      take(mock(Names.class).get()); //+ get
      take(createNiceMock(Names.class).get()); //+ get
    }
  }

  interface Open { @Nullable String find(@Nullable String key); }
  interface Reopened extends Names { @Override @Nullable String find(@Nullable String key); }
  interface Far extends Reopened {}
  interface Closed extends Far { @Override String find(String key); }
  interface Diamond extends Names, Closed {}
  interface Agreeing { String find(String key); }
  interface Agreed extends Names, Agreeing {}
  interface Disputed extends Agreeing, Open {}
  interface Helpers { static @Nullable String find(@Nullable String key) { return null; } }
  interface Hiding { private @Nullable String find(@Nullable String key) { return null; } }
  interface Beside extends Helpers, Hiding, Names, Runnable {}
  interface Shown { @Override String toString(); String name(); }
  /** The test deletes these two. */
  interface Lost {}
  abstract static class LostBase {}
  interface Doubtful extends Names, Lost {}
  abstract static class Orphan extends LostBase implements Names {}
  abstract static class Parent { abstract String find(String key); }
  abstract static class Child extends Parent {}
  abstract static class Listed extends ArrayList<String> implements Names {}
  abstract static class Printed implements Shown {}
  enum Level implements Shown { LOW }
  interface Narrowed extends Open { @Override String find(@Nullable String key); }
  interface Twice extends Open, Narrowed {}
  enum Source implements Agreeing { ONE { @Override public String find(String key) { return key; } } }

  static class Resolution {
    void calls(String key, Diamond diamond, Far far, Agreed agreed, Disputed disputed, Beside beside, Child child) {
      take(diamond.find(key)); //+ find 0, find
      take(far.find(key));
      take(agreed.find(key)); //+ find 0, find
      take(disputed.find(key));
      take(beside.find(key)); //+ find 0, find
      take(child.find(key)); //+ find 0, find
    }
    void pastOthers(String key, Twice twice, Source source) {
      take(twice.find(key)); //+ find
      take(source.find(key)); //+ find 0, find
    }
    void notAtHand(Doubtful doubtful, Orphan orphan, Listed listed, Printed printed, Level level) {
      take(doubtful.get());
      take(orphan.get());
      take(listed.get());
      take(printed.toString());
      take(printed.name()); //+ name
      take(level.name());
    }
  }

  interface Constants { String NEAR = nothing(); }
  static class Stock { String label; static String shared; @Nullable String note; int count; }
  static class Shelf extends Stock implements Constants, Runnable { @Override public void run() {} }
  @Deprecated static class Retired { static String label; }
  static class Doubted extends Stock implements Lost {}

  static class Reads {
    String own;
    Runnable early = () -> take(own);
    Reads() { take(own); }
    Reads(Shelf shelf) {
      take(shelf.label); //+ label
      Runnable task = () -> take(own);
    }
    void later(Shelf shelf, Doubted doubted) {
      take(own); //+ own
      Runnable task = () -> take(own); //+ own
      Runnable stored = (Runnable & java.io.Serializable) () -> take(own); //+ own
      take(shelf.note + shelf.count);
      take(Shelf.NEAR); //+ NEAR
      take(Shelf.shared); //+ shared
      take(doubted.label); //+ label
      take(Doubted.shared);
      take(Retired.label);
    }
    @com.acme.Generated void made() { take(own); }
    @Deprecated void skipped() { Runnable task = () -> take(own); }
    @Deprecated class Skipped { void read() { take(own); } }
  }

  static class Accepted {
    String name;
    String getName() { return name; }
    void setName(String given) { name = given; }
    String label(int width) { return name; } //+ name
    static void open(long wide, @Nullable String first, String second) {}
    static void openAll(@Nullable String... all) {}
    static void sureAll(String @Nullable ... all) {}
    interface Letters { char[] get(); }

    void accepted(Names names, StringBuilder text) {
      take(Objects.equals(name, names.get()));
      take(Objects.hashCode(name));
      take(Objects.hash(name, names.get()));
      take(String.valueOf(names.get()));
      take(String.format("%s", name));
      take("joined " + name + names.get());
      take("text".equals(name));
      text.append(name);
      open(0, name, "");
      openAll(name, names.get());
      String kept = names.get();
      take(kept + Objects.hashCode(kept));
    }
    void needed(Names names, Letters letters) {
      take(name.equals("text")); //+ name
      take(String.format(name, 1)); //+ name
      take(String.valueOf(letters.get())); //+ get
      take(List.of(name)); //+ name
      open(0, "", name); //+ name
      sureAll(name); //+ name
      kept = new String[] {name}; //+ name
      String twice = names.get(); //+ get
      take(Objects.hashCode(twice) + twice.length());
      String captured = names.get(); //+ get
      Runnable later = () -> captured.trim();
      String unused = names.get(); //+ get
    }
  }
}
