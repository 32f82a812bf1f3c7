import java.util.function.Consumer;

/** A function that the library combines with another is run, whatever class it has. */
class Combined implements Consumer<Integer> {
  private int left = 1;
  private final Consumer<Integer> both = this.andThen(each -> {});

  @Override public void accept(Integer each) { left = 0; }

  int throughThis() {
    if (left == 0) return 0;
    both.accept(1);
    return 100 / left; // warning: division
  }

  int throughLocalClass() {
    class Clearing implements Consumer<Integer> {
      @Override public void accept(Integer each) { left = 0; }
    }
    Clearing first = new Clearing();
    Consumer<Integer> all = first.andThen(each -> {});
    if (left == 0) return 0;
    all.accept(1);
    return 100 / left; // warning: division
  }

  int untouched() {
    final class Idle implements Consumer<Integer> {
      @Override public void accept(Integer each) {}
    }
    Idle first = new Idle();
    Consumer<Integer> all = first.andThen(each -> {});
    if (left == 0) return 0;
    all.accept(1);
    return 100 / left;
  }
}
