import java.util.List;
import lombok.Value;

/** A generated constructor stores the caller's list, whose size may change. */
@Value
class LombokLastingSize {
  List<String> items;

  String first(Runnable r) { if (items.isEmpty()) return ""; r.run(); return items.get(0); } // warning: library
}
