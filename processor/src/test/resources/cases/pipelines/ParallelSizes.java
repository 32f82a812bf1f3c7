import dev.assay.qual.*;
import java.util.*;

class ParallelSizes {
  int divisor;

  static String parallel(@NonEmpty List<String> names) { return names.stream().parallel().findAny().get(); }
  static String sequential(@NonEmpty List<String> names) { return names.parallelStream().sequential().findFirst().get(); }
  static String mayBeEmpty(List<String> names) { return names.stream().parallel().findAny().get(); } // warning: library
  static String filtered(@NonEmpty List<String> names) { return names.stream().sequential().filter(String::isEmpty).findAny().get(); } // warning: library

  static void elements(List<@Positive Integer> parts) { parts.stream().parallel().map(n -> 60 / n).count(); }
  static void anyElements(List<Integer> parts) { parts.stream().parallel().map(n -> 60 / n).count(); } // warning: division

  int keepsFacts(List<String> names) { if (divisor == 0) return 0; names.stream().parallel().count(); return 1 / divisor; }
  int writes(List<String> names) { if (divisor == 0) return 0; names.stream().parallel().forEach(name -> divisor = 0); return 1 / divisor; } // warning: division
}
