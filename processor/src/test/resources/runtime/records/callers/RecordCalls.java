package callers;

import static callers.Expect.*;

import app.Shapes;
import java.util.List;

public class RecordCalls extends Shapes {
  public static void run() {
    accepts(() -> { new Interval(1, 1); new Share(1, List.of("a")); new Explicit(1); hidden(1); });
    refuses("new Interval: hi must satisfy _ >= lo", () -> new Interval(2, 1));
    refuses("new Interval: width must satisfy _ >= 0", () -> new Interval(-1));
    refuses("new Share: parts must satisfy _ > 0", () -> new Share(0, List.of()));
    refuses("new Share: each element of names must satisfy len(_) > 0", () -> new Share(1, List.of("")));
    refuses("new Explicit: size must satisfy _ > 0", () -> new Explicit(0));
    refuses("new Hidden: size must satisfy _ > 0", () -> hidden(0));
    accepts(() -> { new Shapes().new Early(1, ""); new Shapes().new Early(1); });
    refuses("new Early: n must satisfy _ > 0", () -> new Shapes().new Early(0, ""));
    accepts(() -> boxes(new Box<>(new Box<>(1, List.of(1)), null)));
    refuses("Shapes.boxes: each element of the more of the value of box must satisfy _ > 0",
        () -> boxes(new Box<>(new Box<>(1, List.of(0)), null)));
    refuses("Shapes.chain: the head of chain must satisfy _ > 0", () -> chain(new Chain<>(0, null)));
    accepts(() -> within(2));
    refuses("Spans.within: n must satisfy range.lo() <= _ && _ <= range.hi", () -> within(3));
  }
}
