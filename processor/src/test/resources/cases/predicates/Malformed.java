import dev.assay.qual.*;
import java.lang.annotation.*;
import java.util.*;

class Malformed {
  int size;
  enum Color { RED, GREEN }
  @Effects(Effect.EXCEPTION) static int raises() { return 0; }
  @Pure static int pure(int x) { return x; }

  static void field(int @Refined("_.lenght > 0") [] a) {} // error: predicate "did you mean length?"
  static void onElements(@NonEmpty int[] a) {} // error: predicate "int @NonEmpty []"
  static void onElementsByName(@Refined("a.length > 0") int[] a) {} // error: predicate "int @Refined(...) []"
  static void brackets(@Refined("_.length > 0") String s) {} // error: predicate "length()"
  static void method(@Refined("_.isEmty()") String s) {} // error: predicate "isEmpty"
  static void constant(@Refined("_ != Color.GREN") Color c) {} // error: predicate "GREEN"
  static void overload(@Refined("pure(_) > 0") long x) {} // error: predicate "pure(int)"
  static void fitting(@Refined("pure(_) > 0") short x) {}
  static void throwing(@Refined("_ < raises()") int x) {} // error: predicate "@Pure"
  static void mutator(@Refined("_.add(1)") List<Integer> xs) {} // error: predicate "@Pure"
  static void noInstance(@Refined("_ < size") int x) {} // error: predicate "instance"
  void instance(@Refined("_ < size") int x) {}
  static void hidden(@Refined("_.size > 0") ArrayList<String> xs) {} // error: predicate "size()"
  static void noLength(@NonEmpty int x) {} // error: predicate "int"
  static void curly(@Refined("_.equals(“a”)") String s) {} // error: predicate "U+201C"
  static void typographic(@Refined("_ ≥ 0 ∧ _ ≠ 5") int x) {}
  static void third(int a, @Refined("_ < #3") int b) {} // error: predicate "#3"

  @Requires("old(x) > 0") static void oldInGuard(int x) {} // error: predicate "@Ensures"
  @Requires("result > 0") static int resultInGuard() { return 1; } // error: predicate "result"
  @Ensures("result > 0") static void resultOfVoid() {} // error: predicate "result"
  @Ensures("old(result) > 0") static int oldResult() { return 1; } // error: predicate "old value"
  @Decreases("x > 0") static void measure(int x) {} // error: predicate "integer"
  @Implicit("x") static void taken(int x) {} // error: predicate "already in use"
  @Ghost("open") interface Untyped {} // error: predicate "boolean open"
  static void thrown() throws @Refined("_ != null") Exception {} // error: predicate "no meaning"

  static void locals(int n) {
    int fixed = n, moving = n;
    moving++;
    @Refined("_ >= fixed") int a = fixed;
    @Refined("_ >= moving") int b = moving; // error: predicate "effectively final"
  }

  @Target(ElementType.TYPE_USE) @Positive @Pong @interface Ping {} // error: predicate "cyclic"
  @Target(ElementType.TYPE_USE) @Ping @interface Pong {} // error: predicate "cyclic"
  @Target(ElementType.TYPE_USE) @Refined("_ < {limt}") @interface Below { int limit(); } // error: predicate "limit"
  static void reportedOnceWhereDeclared(@Ping int a, @Below(limit = 1) int b) {}
  static void inElement(int[] values, @IndexFor("valeus") int i) {} // error: predicate "values"
}
