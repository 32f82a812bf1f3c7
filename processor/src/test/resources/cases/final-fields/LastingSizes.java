import java.util.*;

/** The size of an immutable field outlasts unknown code. */
class LastingSizes {
  private final List<String> copied;
  private final List<String> mutable;

  LastingSizes(List<String> items) {
    copied = List.copyOf(items);
    mutable = new ArrayList<>(items);
  }

  List<String> mutable() { return mutable; }

  void each(Runnable r) { for (int i = 0; i < copied.size(); i++) { r.run(); copied.get(i); } }
  void eachMutable(Runnable r) { for (int i = 0; i < mutable.size(); i++) { r.run(); mutable.get(i); } } // warning: library
  void untested(Runnable r) { r.run(); copied.get(0); } // warning: library
  void other(LastingSizes that) { if (!copied.isEmpty()) that.copied.get(0); } // warning: library

  record Plain(List<String> items) {}
  record Tested(List<String> items) { Tested { Objects.requireNonNull(items); } }
  record Sometimes(List<String> items, boolean copies) { Sometimes { if (copies) items = List.copyOf(items); } }

  static void plain(Plain p, Runnable r) { if (p.items().isEmpty()) return; r.run(); p.items().get(0); } // warning: library
  static void nonNull(Tested p, Runnable r) { if (p.items().isEmpty()) return; r.run(); p.items().get(0); } // warning: library
  static void sometimes(Sometimes p, Runnable r) { if (p.items().isEmpty()) return; r.run(); p.items().get(0); } // warning: library

  static void local(Basket b, Runnable r) { List<String> all = b.copied(); for (int i = 0; i < all.size(); i++) { r.run(); all.get(i); } }
  static void tested(Basket b, Runnable r) { List<String> all = b.copied(); if (all.isEmpty()) return; r.run(); all.get(0); }
  static void onlyAView(Basket b, Runnable r) { List<String> all = b.viewed(); if (all.isEmpty()) return; r.run(); all.get(0); } // warning: library
}
