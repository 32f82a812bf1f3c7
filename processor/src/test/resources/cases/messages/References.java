import dev.assay.qual.*;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;

/** A method reference has no expressions for its arguments, and the callee's names are not its own. */
class References {
  @Requires("low <= high")
  static int span(int low, int high) {
    return 0;
  }

  static int share(int total, @Positive int parts) {
    return total / parts;
  }

  static IntBinaryOperator guarded() {
    return References::span; // error: precondition "required: (argument 1) <= (argument 2)"
  }

  static IntBinaryOperator refined() {
    return References::share; // error: argument "required: (argument 2) > 0" "(argument 2) = 0" !"parts >"
  }

  static IntFunction<String> bound(String text) {
    return text::substring; // warning: library "(argument 1) <= text.length()"
  }

  static BiFunction<String, Integer, String> unbound() {
    return String::substring; // warning: library "(argument 2) <= (argument 1).length()" "(argument 1).length() = 0"
  }
}
