import dev.assay.qual.*;
import java.util.*;

/** An inherited library method reaches the hooks of the library's subclass. */
final class Hooked {
  @Total void evicts() {
    LinkedHashMap<Integer, Integer> map = new LinkedHashMap<Integer, Integer>() {
      @Total protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
        evicts(); // error: termination
        return false;
      }
    };
    map.putAll(Map.of(1, 1)); // error: termination
  }

  @Total void counts() {
    LinkedHashMap<String, String> map = new LinkedHashMap<String, String>() {
      @Total protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
        counts();
        return false;
      }
    };
    map.size();
  }
}
