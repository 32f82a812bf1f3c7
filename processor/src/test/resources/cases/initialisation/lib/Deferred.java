/** Keeps code that it is given, and runs it on request. */
public final class Deferred {
  public abstract static class Listener {
    public abstract void started();

    public void stopped() {}

    public final boolean restart() {
      stopped();
      started();
      return true;
    }
  }

  private final Runnable task;

  public Deferred(Runnable task) {
    this.task = task;
  }

  public Deferred(Listener listener) {
    this(listener::stopped);
  }

  public static String describe(Object value) {
    return value.toString();
  }

  public interface Source {
    Runnable task();
  }

  public static boolean runAll(Runnable[] tasks) {
    return runAll(java.util.List.of(tasks));
  }

  public static boolean runAll(java.util.List<? extends Runnable> tasks) {
    tasks.forEach(Runnable::run);
    return true;
  }

  public static boolean runFrom(Source source) {
    source.task().run();
    return true;
  }

  public static boolean runIfTask(Object value) {
    return value instanceof Runnable task && runAll(java.util.List.of(task));
  }

  public void fire() {
    task.run();
  }
}
