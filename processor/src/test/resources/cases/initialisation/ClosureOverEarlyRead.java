class ClosureOverEarlyRead {
  static final class Early {
    private final int limit;

    Early() {
      Runnable later = watch();
      limit = 4;
      later.run();
    }

    private Runnable watch() {
      return limit != 0 ? () -> {} : () -> System.out.println(1 / (4 - limit)); // warning: division
    }
  }

  static final class EarlyStatic {
    static final Runnable LATER = watch();
    static final int LIMIT = Integer.getInteger("limit", 4);

    private static Runnable watch() {
      return LIMIT != 0 ? () -> {} : () -> System.out.println(1 / (4 - LIMIT)); // warning: division
    }
  }

  static final class InTime {
    private final int limit;

    InTime(int limit) {
      this.limit = limit;
      watch().run();
    }

    private Runnable watch() {
      return limit != 0 ? () -> {} : () -> System.out.println(1 / (4 - limit));
    }
  }
}
