import java.util.*;

public class Basket {
  private final List<String> copied;
  private final List<String> viewed;

  public Basket(List<String> items) {
    copied = List.copyOf(items);
    viewed = Collections.unmodifiableList(items);
  }

  public List<String> copied() { return copied; }
  public List<String> viewed() { return viewed; }
}
