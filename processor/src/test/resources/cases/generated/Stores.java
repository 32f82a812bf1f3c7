import dev.assay.qual.Invariant;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.Positive;
import dev.assay.qual.Refined;
import java.util.*;
import java.util.function.*;
import lombok.*;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;

class Stores {
  @Data @AllArgsConstructor static class Form { @Positive int size; String name; double weight; long id; int[] cells; }
  @Setter @Getter @Accessors(fluent = true, chain = true) static class Fluent { @Positive int size = 1; @Positive long wide = 1; }
  @RequiredArgsConstructor(staticName = "of") static class Needed { final @Positive int size; @NonNull @NonEmpty String name; int free; }
  @Value @With static class Page { @Positive int size; List<@Positive Integer> counts; int @NonEmpty [] cells; @Positive Integer boxed; }
  @With record Row(@Positive int size, String name) {}
  @NoArgsConstructor static class Blank { @Positive int size; }
  @NoArgsConstructor(force = true) @AllArgsConstructor static class Forced { final @Positive int size; }
  @NoArgsConstructor static class Ready { @Positive int size = 1; @NonEmpty String name; }
  @AllArgsConstructor @Getter enum Unit {
    ONE(1),
    NONE(0); // error: argument
    final @Positive int size;
  }
  @NoArgsConstructor static class Wrong {
    @Positive int size = 0; // error: assignment
  }
  static class Shared { @Setter @Getter static @Positive int limit = 1; }
  interface Sized { void setSize(int size); }
  @Setter // error: override
  static class Narrower implements Sized { @Positive int size = 1; }
  @SuppressWarnings("all") @Setter static class Hushed { @Positive int size = 1; void clear() { size = 0; } }

  static int right(Form form, Fluent fluent, Page page, Row row, Unit unit) {
    form.setSize(2);
    fluent.size(3).wide(4);
    Needed.of(1, "a");
    new Ready();
    new Forced(1);
    row.withName("").withSize(2);
    Shared.setLimit(2);
    val copy = page.withSize(1).withCounts(List.of(1)).withCells(new int[1]).withBoxed(2);
    for (int count : page.getCounts()) { form.setSize(count); }
    form.setSize(unit.getSize());
    form.setSize(Shared.getLimit());
    return 60 / form.getSize() / fluent.size() / copy.getSize() / page.getBoxed();
  }

  static void constructor() { new Form(0, "", 0, 0, null); } // error: argument "size"
  static void chained(Fluent fluent) { fluent.size(1).wide(0); } // error: argument
  static void factory() { Needed.of(1, ""); } // error: argument
  static void with(Page page) { page.withSize(0); } // error: argument
  static void boxed(Page page) { page.withBoxed(0); } // error: argument
  static void elements(Page page) { page.withCounts(List.of(0)); } // error: argument
  static void array(Page page) { page.withCells(new int[0]); } // error: argument
  static void record(Row row) { row.withSize(0); } // error: argument
  static void blank() { new Blank(); } // error: precondition "leaves size at 0"
  static void forced() { new Forced(); } // error: precondition
  static void shared() { Shared.setLimit(0); } // error: argument
  static IntConsumer reference(Form form) { return form::setSize; } // error: argument
  static class Child extends Blank {} // error: precondition

  @SneakyThrows @Synchronized
  int wrapped(@NonNull String text, int by) {
    @Cleanup java.io.Reader reader = new java.io.StringReader(text);
    val first = reader.read();
    return first / by; // warning: division
  }

  static class Lazy {
    static int zero;
    @Getter(lazy = true) private final int plain = 3;
    @Getter(lazy = true) private final List<@Positive Integer> counts = List.of(1);
    @Getter(lazy = true) private final int @NonEmpty [] cells = new int[1];
    @Getter(lazy = true) private final List<@Positive Integer> zeros = List.of(0); // error: assignment|argument
    @Getter(lazy = true) private final int share = 60 / zero; // warning: division
    @Getter(lazy = true) private final int @NonEmpty [] none = new int[0]; // error: assignment
    int first() { return getCells()[0]; }
  }
}
