import dev.assay.qual.*;
import java.util.List;

class FromClassFile {
  static int twice(Settings s) { return s.getCount() == 0 ? 0 : 100 / s.getCount(); }
  static int refined(Settings.Drifting s) { return 100 / s.getShards(); }
  static String first(Settings s) { return s.getTags().isEmpty() ? "" : s.getTags().get(0); }

  static int written(Settings s) {
    if (s.getCount() == 0) return 0;
    s.setCount(0);
    return 100 / s.getCount(); // warning: division
  }

  @Requires("s.getCount() > 0")
  static int guarded(Settings s) { return 100 / s.getCount(); }

  static int level(Settings s) { return s.getLevel() == 0 ? 0 : 100 / s.getLevel(); }
  static int rank(Settings s) { return s.getRank() == 0 ? 0 : 100 / s.getRank(); } // warning: override "getRank() in Drifting"
  static int exact(Settings.Drifting s) { return s.getRank() == 0 ? 0 : 100 / s.getRank(); } // warning: division

  static String kept(Settings s, List<String> names) {
    return names.isEmpty() ? "" : Settings.countOf(s, 3) + Settings.levelOf(s, 3) + names.get(0); // warning: library
  }

  static int helper(Settings s) { return Settings.level(s) == 0 ? 0 : 100 / Settings.level(s); }

  static class Later extends Settings {
    private int calls;

    @Override public int getParts() { return calls--; } // warning: override "Settings relies"
    @Override public int getPages() { return calls--; }
    @Override public int getWidth() { return 0; }
    @Override public int getShards() { return 0; } // warning: override
  }

  static class Sinking extends Settings {
    private int calls;

    @Override public int getLevel() { return calls--; } // warning: override
  }
}
