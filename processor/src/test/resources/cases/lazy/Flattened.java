import dev.assay.qual.*;
import java.util.*;
import java.util.function.Function;
import java.util.stream.*;

/** flatMap runs the streams that its function returns. */
class Flattened {
  static int left = 1;
  static final Stream<Integer> CLEARING = Stream.of(1).peek(each -> left = 0);
  static final Function<Integer, Stream<Integer>> GIVES = each -> CLEARING;
  static final Function<Integer, Stream<Integer>> DOWN =
      each -> each > 0 ? Stream.of(each - 1).flatMap(Flattened.DOWN) : Stream.empty();

  static Stream<Integer> clearing(int unused) { return CLEARING; }

  static int captured() {
    if (left == 0) return 0;
    Stream.of(1).flatMap(each -> CLEARING).toList();
    return 100 / left; // warning: division
  }

  static int referenced() {
    if (left == 0) return 0;
    Stream.of(1).flatMap(Flattened::clearing).toList();
    return 100 / left; // warning: division
  }

  static int held() {
    if (left == 0) return 0;
    Stream.of(1).flatMap(GIVES).toList();
    return 100 / left; // warning: division
  }

  static int element(List<IntStream> streams) {
    if (left == 0) return 0;
    streams.stream().flatMapToInt(each -> each).sum();
    return 100 / left; // warning: division
  }

  static int untouched(List<List<Integer>> rows) {
    if (left == 0) return 0;
    rows.stream().flatMap(List::stream).flatMap(each -> Stream.of(each, 1)).flatMap(DOWN).toList();
    return 100 / left;
  }

  @Pure static long count(List<List<Integer>> rows) {
    return rows.stream().flatMap(row -> { return row.stream().map(each -> each); }).count();
  }
}
