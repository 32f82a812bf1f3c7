import org.checkerframework.checker.index.qual.*;
import org.checkerframework.common.value.qual.*;

import java.util.ArrayList;
import java.util.List;

/** Indices for fields: in constructors, for tables, and for fields that are not declared final. */
class NamedFields {
  static class Page {
    private final byte[] bytes = new byte[64];
    private @IndexFor("bytes") int mark;

    Page(@IndexFor("bytes") int first) { mark = first; }
    Page(@IndexOrHigh("this.bytes") int first, boolean high) { mark = first; } // error: invariant
    Page() { this(63); }
    void rewind() { mark = 0; }
    void overrun() { mark = 64; } // error: invariant
    void seek(@IndexFor("bytes") int to) { mark = to; }
    void again() { seek(mark); seek(63); }
    void far() { seek(64); } // error: argument
  }

  static Page tooFar() { return new Page(64); } // error: argument

  static class Cursor {
    private final int[] data;
    private final @IndexFor("data") int at;

    Cursor(int[] source, @IndexFor("data") int at) { this.data = source; this.at = at; }
    Cursor(@Positive int size, @IndexFor("this.data") int at) { data = new int[2 * size]; this.at = at; }
    Cursor(@IndexFor("data") int at, int[] source) { data = source.clone(); this.at = at; }
    Cursor(@IndexFor("data") int at) { data = load(); this.at = 0; } // error: predicate

    static int @MinLen(1) [] load() { return new int[1]; }
  }

  static void cursors() {
    new Cursor(new int[3], 2);
    new Cursor(2, 3);
    new Cursor(0, new int[1]);
  }

  static Cursor pastSource() { return new Cursor(new int[3], 3); } // error: argument
  static Cursor pastSize() { return new Cursor(2, 4); } // error: argument

  static final String[] SUITS = {"clubs", "hearts", "spades"};
  static String suit(@IndexFor("SUITS") int which) { return SUITS[which]; }
  static String at(String[] all, @IndexFor("#1") int which) { return all[which]; }
  static @IndexFor("SUITS") int trumps() { return 2; }
  static @IndexFor("SUITS") int joker() { return 3; } // error: return
  static String suits(@IndexFor("SUITS") int which) { return suit(which) + suit(trumps()) + at(SUITS, 2); }
  static String fourth() { return suit(3); } // error: argument
  static String whenNull() { return SUITS == null ? suit(3) : ""; } // error: argument

  int @MinLen(1) [] open = {0};
  int openAt(@IndexFor("open") int i) { return open[i]; }
  int openFirst() { return openAt(0); }
  int openSecond() { return openAt(1); } // error: argument

  static class NotFinal {
    private static int[] table = new int[4];
    private static @IndexFor("table") int slot = 0;
    private int[] data = new int[8];
    private final List<@IndexFor("data") Integer> marks = new ArrayList<>();

    int logged(@IndexFor("data") int i, Runnable log) { log.run(); return data[i] + table[slot]; }
    int fixed(Runnable log) { return logged(7, log); }
    int sum() { int sum = 0; for (int mark : marks) sum += data[mark]; return sum; }
  }

  static class Reassigned {
    private int[] data = new int[8];

    void shrink() { data = new int[1]; }
    int logged(@IndexFor("data") int i, Runnable log) { log.run(); return data[i]; } // warning: index
  }

  static class SetTwice {
    private int[] data;

    SetTwice(List<Runnable> later) { data = new int[8]; later.add(() -> { data = new int[0]; }); }
    int logged(@IndexFor("data") int i, Runnable log) { log.run(); return data[i]; } // warning: index
  }

  static class Shared {
    int[] data = new int[8];
    @IndexFor("data") int at;

    int current() { return data[at]; }
  }
}

class NamedFieldsUser {
  void move(NamedFields.Shared shared) { shared.at = 0; }
  void replace(NamedFields.Shared shared) { shared.data = new int[8]; } // error: assignment
}
