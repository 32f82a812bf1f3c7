public class Slot<T> implements java.util.function.Supplier<T> {
  public T value;

  @Override public T get() { return value; }
}
