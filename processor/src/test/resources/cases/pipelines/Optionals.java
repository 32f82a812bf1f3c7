import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

/** An optional runs its function at once, on its value, and at most once. */
class Optionals {
  int size;

  static int length(Optional<String> name) {
    return name.isPresent() ? name.map(String::length).get() : 0;
  }

  static String nullable(Optional<String> key, Map<String, String> values) {
    return key.isPresent() ? key.map(values::get).get() : ""; // warning: library
  }

  static int tested(Optional<Integer> n) {
    return n.isPresent() && n.get() > 0 ? n.map(x -> 100 / x).orElse(0) : 0;
  }

  static int fallback(Optional<Integer> n) {
    return 100 / n.filter(x -> x > 0).orElseGet(() -> 20);
  }

  static int zeroFallback(Optional<Integer> n) {
    return 100 / n.filter(x -> x > 0).orElseGet(() -> 0); // warning: division
  }

  static String either(Optional<String> name) {
    return name.or(() -> Optional.of("none")).get();
  }

  static String neither(Optional<String> name, Optional<String> other) {
    return name.or(() -> other).get(); // warning: library
  }

  static String other(Optional<String> name, Optional<String> other) {
    return name.isEmpty() && other.isEmpty() ? "" : name.orElseGet(() -> other.get());
  }

  static int accepted() {
    return Optional.of(4).filter(x -> x > 0).flatMap(x -> Optional.of(x)).get();
  }

  static int refused() {
    return Optional.of(4).filter(x -> x > 5).get(); // warning: library
  }

  static String head(Optional<String> wanted, List<String> names) {
    return names.isEmpty() ? "" : wanted.orElseGet(() -> names.remove(0));
  }

  void grow(Optional<Integer> step) {
    if (size > 0) step.ifPresentOrElse(n -> size = n / size, () -> size = 1 / size);
  }

  static String emptied(List<String> names) {
    Optional<List<String>> some = Optional.of(names).filter(l -> !l.isEmpty());
    names.clear();
    return some.map(l -> l.get(0)).orElse(""); // warning: library
  }

  static int reset(Pattern p, String s) {
    return Optional.of(p.matcher(s)).filter(Matcher::find).map(Matcher::reset).map(Matcher::end).orElse(0); // warning: library
  }

  static void best(int[] a) {
    IntStream.range(0, a.length).max().ifPresent(i -> a[i] = 0);
  }
}
