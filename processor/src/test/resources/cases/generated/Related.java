import dev.assay.qual.Invariant;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.Positive;
import dev.assay.qual.Refined;
import java.util.*;
import java.util.function.*;
import lombok.*;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;

class Related {
  @Invariant("lo <= hi") @Data @AllArgsConstructor @NoArgsConstructor @Builder(toBuilder = true)
  static class Span { private int lo; private int hi; private String name; }
  @Value @With @Builder static class Range { int lo; @Refined("_ >= lo") @Builder.Default int hi = 10; String name; }
  @With @Builder record Pair(int lo, @Refined("_ >= lo") int hi) {}
  @Value @Builder static class Table { int size; int @Refined("len(_) == size") [] cells; }
  @Invariant("lo < hi") @NoArgsConstructor static class Strict { private int lo; private int hi; }
  @Invariant("isOrdered()")
  @Setter // error: invariant
  static final class Opaque {
    private int lo;
    @dev.assay.qual.Pure boolean isOrdered() { return lo <= 0; }
  }

  @Invariant("lo <= hi") @Builder(toBuilder = true) static class Busy {
    private int lo;
    private int hi;
    @Singular private Map<String, Object> notes;
    @Builder.Default private Object id = UUID.randomUUID().toString();
  }
  @Invariant("lo <= hi") @SuperBuilder(toBuilder = true) static class Upper { private final int lo; private final int hi; }
  @SuperBuilder(toBuilder = true) static class Lower extends Upper { @Singular List<String> tags; @Positive int size; }

  static void busy(Busy busy) {
    Busy.builder().lo(1).note("a", 1).hi(2).build();
    busy.toBuilder().build();
    Lower.builder().size(1).build().toBuilder().build();
    Lower.builder().lo(1).tag("").size(1).hi(2).build();
    Lower.builder().lo(1).size(1).build(); // error: precondition
  }

  static void right(Span span, Range range, int at, Supplier<String> text) {
    Span made = new Span(1, 5, "");
    made.setLo(3);
    made.setHi(4);
    new Span().setHi(1);
    span.setName("");
    if (at <= span.getHi()) { span.setLo(at); }
    Span.builder().hi(2).name(text.get()).lo(1).build();
    span.toBuilder().name("").build();
    range.withName("").withHi(range.getLo());
    new Range(1, 5, "").withLo(3).withHi(4);
    Range.builder().lo(10).build();
    Pair.builder().hi(2).lo(1).build();
    new Pair(1, 5).withLo(3).withHi(4);
    Table.builder().cells(new int[2]).size(2).build();
  }

  static void constructor() { new Span(2, 1, ""); } // error: precondition "lo <= hi"
  static void setter(Span span) { span.setLo(7); } // error: precondition
  static void builder() { Span.builder().lo(1).build(); } // error: precondition
  static void copy(Span span) { span.toBuilder().lo(1).build(); } // error: precondition
  static void named() { new Range(2, 1, ""); } // error: argument
  static void other(Range range) { range.withLo(7); } // error: precondition
  static void pastDefault() { Range.builder().lo(11).build(); } // error: precondition
  static void record() { Pair.builder().lo(2).hi(1).build(); } // error: precondition
  static void array() { Table.builder().cells(new int[2]).size(3).build(); } // error: precondition
  static void defaults() { new Strict(); } // error: precondition
  static void changed(Consumer<Span.SpanBuilder> more) {
    Span.SpanBuilder builder = Span.builder().lo(1).hi(2);
    more.accept(builder);
    builder.build(); // error: precondition
  }
  static void aliased(Span.SpanBuilder one, Span.SpanBuilder two) {
    one.lo(1).hi(2);
    two.lo(3);
    one.build(); // error: precondition
  }
}
