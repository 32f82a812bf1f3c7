import dev.assay.qual.*;
import java.util.*;
import java.util.function.Function;

/** A kept function that cannot be traced may be any of its type in the file. */
@Invariant("left != 0")
class Kept {
  private int left = 2;
  private Function<String, Integer> key = text -> share();
  private Comparator<Integer> order = new Comparator<>() {
    @Override public int compare(Integer a, Integer b) { return share(); }
  };
  private final Set<Integer> numbers = new TreeSet<>(order);
  private final Queue<String> texts = new PriorityQueue<>(Comparator.comparing(key));

  private int share() { return 100 / left; }

  void direct() {
    left = 0;
    numbers.add(1); // error: invariant
    left = 2;
  }

  void combined() {
    left = 0;
    texts.add("a"); // error: invariant
    left = 2;
  }

  void unsorted(ArrayList<Integer> plain) {
    left = 0;
    plain.add(1);
    left = 2;
  }
}
