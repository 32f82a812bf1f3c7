import java.util.*;

/** A store to an array shows in the list that wraps it. */
class ArrayViews {
  static int fill(Integer[] a) {
    List<Integer> view = Arrays.asList(a);
    if (a.length == 0 || view.getLast() == 0) return 0;
    Arrays.fill(a, 0);
    return 10 / view.getLast(); // warning: division
  }

  static int copy(Integer[] a, List<Integer> any) {
    if (a.length == 0 || any.isEmpty() || any.getFirst() == 0) return 0;
    System.arraycopy(new Integer[] {0}, 0, a, 0, 1);
    return 10 / any.getFirst(); // warning: division
  }

  static int loop() {
    Integer[] a = {1, 2};
    List<Integer> view = Collections.unmodifiableList(Arrays.asList(a));
    if (view.getFirst() == 0) return 0;
    for (int i = 0; i < a.length; i++) a[i] = 0;
    return 10 / view.getFirst(); // warning: division
  }

  static int helper(Integer[] a) {
    List<Integer> view = Arrays.asList(a).reversed();
    if (view.isEmpty() || view.getFirst() == 0) return 0;
    zero(a, 0);
    return 10 / view.getFirst(); // warning: division
  }

  private static void zero(Object[] a, int from) {
    if (from >= 0 && from < a.length) { a[from] = 0; zero(a, from + 1); }
  }

  static int backward(Integer[] a) {
    List<Integer> view = Arrays.asList(a);
    if (a.length == 0 || a[0] == 0) return 0;
    view.set(0, 0);
    return 10 / a[0]; // warning: division
  }

  static int copied(Integer[] a) {
    List<Integer> copy = new ArrayList<>(Arrays.asList(a));
    if (a.length == 0 || copy.getFirst() == 0) return 0;
    a[0] = 0;
    return 10 / copy.getFirst();
  }

  static int privateArray(List<Integer> any) {
    Integer[] scratch = new Integer[1];
    if (any.isEmpty() || any.getFirst() == 0) return 0;
    scratch[0] = 0;
    return 10 / any.getFirst();
  }
}
