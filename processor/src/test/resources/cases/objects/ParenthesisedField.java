import dev.assay.qual.*;
import java.util.*;

/** Parentheses around an owned field do not share it. */
@Invariant("items.size() > 0")
final class ParenthesisedField {
  private final List<String> items = new ArrayList<>();

  ParenthesisedField() { items.add(""); }

  void more() { (items).add(""); }
  void less() { (items).clear(); } // error: invariant
}
