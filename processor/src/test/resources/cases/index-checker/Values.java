import org.checkerframework.checker.index.qual.*;
import org.checkerframework.common.value.qual.*;

import org.checkerframework.framework.qual.*;

/** The Value Checker's qualifiers on each kind of type, and the framework's general contracts. */
class Values {
  enum Level { LOW, MID, HIGH }

  static int rank(@EnumVal({"LOW", "MID"}) Level level) {
    switch (level) {
      case LOW: return 0;
      case MID: return 1;
    }
    return 2;
  }

  static void named(@StringVal("HIGH") Level level) { assert level != Level.LOW; }
  static int ranks() { named(Level.HIGH); return rank(Level.LOW) + rank(Level.MID); }
  static int high() { return rank(Level.HIGH); } // error: argument
  static int tested(Level level) { return level == Level.MID ? rank(level) : 2; }
  static int absent() { return rank(null); } // error: argument

  static int chars(char @StringVal({"ab", "a'c"}) [] text) { return 1 / text[1]; }
  static int third(char @StringVal({"ab", "a'c"}) [] text) { return text[2]; } // warning: index
  static int spelt() { return chars(new char[] {'a', 'b'}); }
  static int misspelt() { return chars(new char[] {'a', 'c'}); } // error: argument
  static void matching(char @MatchesRegex("a.") [] text) {}
  static void passed(char @MatchesRegex("a.") [] text) { matching(text); }
  static void unmatched() { matching(new char[] {'b'}); } // error: argument

  static char sequence(@StringVal("ab") CharSequence text) { return text.charAt(1); }
  static void pattern(@MatchesRegex("a+") CharSequence text) {}
  static void sequences(@StringVal("ab") String s) { sequence("ab"); sequence(s); pattern("aa"); }
  static void other() { sequence("b"); } // error: argument
  static void mutable(StringBuilder b) { pattern(b); } // error: argument

  static char pick(CharSequence text, @IndexFor("#1") int at) { return text.charAt(at); }
  static char forward(String s, @IndexFor("#1") int at) { return pick(s, at); }
  static char builder(StringBuilder s, @IndexFor("#1") int at) { return pick(s, at); }
  static char end(String s, @IndexOrHigh("#1") int at) { return pick(s, at); } // error: argument
  static char absent(String s, int at) { return s == null && at >= 0 ? pick(s, at) : ' '; } // error: argument
  static char two(@MinLen(2) CharSequence text) { return text.charAt(1); }
  static char twos(@MinLen(3) String s) { two("ab"); return two(s); }
  static @IndexOrLow("#1") int find(CharSequence text) { return text.length() - 1; }
  static @IndexOrLow("#1") int findIn(String s) { return find(s); }

  static void number(@NonNegative Number n) {}
  static void numbers(@Positive Long big, @NonNegative Number any) { number(3); number(0.5); number(big); number(any); }
  static void negative() { number(-1); } // error: argument
  static void fraction() { number(-0.5); } // error: argument
  static int[] sized(@NonNegative Number n) { return n instanceof Integer i ? new int[i] : null; }

  int count;

  @RequiresQualifier(expression = "count", qualifier = Positive.class)
  int share() { return 1 / count; }

  @EnsuresQualifier(expression = "count", qualifier = Positive.class)
  void fill() { count = 1; }

  @EnsuresQualifier(expression = "count", qualifier = Positive.class)
  void drain() { count = 0; } // error: postcondition

  @EnsuresQualifierIf(expression = "#1", qualifier = NonNegative.class, result = true)
  boolean isSize(int n) { return n >= 0; }

  @EnsuresQualifier(expression = "#1", qualifier = org.checkerframework.checker.nullness.qual.NonNull.class)
  void otherChecker(Object o) {}

  int filled(int n) { fill(); int part = share(); return isSize(n) ? new int[n].length : part; }
  int unfilled() { return share(); } // error: precondition
}
