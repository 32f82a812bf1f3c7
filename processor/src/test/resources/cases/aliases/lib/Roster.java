import dev.assay.qual.*;
import java.util.*;

public class Roster {
  private final @NonEmpty List<String> names = new ArrayList<>(List.of("root"));

  @Effects(Effect.EXCEPTION)
  public static void refuse(int[] data) { throw new Refusal(data); }

  @Pure public static int count(int[] data) { return data.length; }

  public static final class Refusal extends RuntimeException {
    public final int[] data;

    public Refusal(int[] data) { this.data = data; }
  }
}
