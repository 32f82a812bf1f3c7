import dev.assay.qual.*;
import java.util.*;
import java.util.concurrent.CompletableFuture;
import java.util.function.*;
import java.util.stream.*;

/** A function knows only what the stub says that it is handed. */
class FunctionArguments {
  static long elements(long n) {
    return LongStream.rangeClosed(1, n).sorted().skip(1).map(x -> 10 / x).sum();
  }

  static long boxed() {
    return IntStream.range(1, 9).boxed().map(x -> 10 / x).count();
  }

  static void accumulator(long n) {
    LongStream.range(1, n).reduce((sum, x) -> x / sum); // warning: division
  }

  static void seeded() {
    IntStream.range(1, 9).reduce(0, (sum, x) -> x / sum); // warning: division
  }

  static void reference() {
    IntStream.range(1, 9).reduce(FunctionArguments::rest); // error: argument
  }

  static int rest(@Positive int a, int b) {
    return b % a;
  }

  static void objects(List<@Positive Integer> xs) {
    xs.stream().map(x -> 10 / x).count();
    xs.stream().filter(x -> x > 1).reduce((a, b) -> b % a); // warning: division
  }

  static void iterated() {
    Stream.iterate(4, x -> 2 / x).limit(3).count(); // warning: division
    IntStream.iterate(4, x -> 2 / x).limit(3).count(); // warning: division
  }

  static void flattened() {
    IntStream.range(1, 9).flatMap(x -> IntStream.of(0)).map(x -> 1 / x).sum(); // warning: division
  }

  static void merged() {
    Map<String, Integer> counts = new HashMap<>(Map.of("a", 1));
    counts.merge("a", 1, (a, b) -> a - b);
    counts.merge("a", 1, (a, b) -> b / a); // warning: division
  }

  static String known(@Refined("_ != null") String text) {
    return "";
  }

  static void missing(Map<String, @Refined("_ != null") String> names) {
    names.forEach((key, old) -> known(old));
    names.computeIfPresent("a", (key, old) -> { known(old); return ""; });
    names.compute("a", (key, old) -> { known(old); return ""; }); // error: argument
  }

  static void failed(CompletableFuture<@Refined("_ != null") String> name) {
    name.handle((text, failure) -> known(text)); // error: argument
  }

  static void stored(
      CompletableFuture<@Refined("_ != null") String> name,
      BiConsumer<@Refined("_ != null") String, Throwable> action) {
    name.whenComplete(action); // error: argument
  }

  static void copied(List<@Refined("_ != null") String> names, @Refined("_ != null") String[] all) {
    names.toArray(new String[0]);
    names.toArray(String[]::new);
    if (all.length == names.size()) names.toArray(all);
    names.toArray(all); // error: argument
  }

  static void generated(List<@Refined("_ != null") String> names, @Refined("_ != null") String[] all) {
    names.toArray(size -> all); // error: return
  }

  static void nullArguments(List<String> names, String[] cells, int at) {
    names.add(0, null);
    Arrays.fill(cells, 0, cells.length, null);
    Arrays.sort(cells, 0, at, null); // warning: library
    Arrays.fill(cells, 1, 0, null); // warning: library
  }

  static void nullElement(List<String> names) {
    names.set(names.size(), null); // warning: library
  }

  static void nullKey(String[] cells) {
    Arrays.binarySearch(cells, 0, cells.length, null);
    Arrays.binarySearch(cells, 0, 9, null); // warning: library
  }
}
