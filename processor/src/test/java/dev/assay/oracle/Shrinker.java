package dev.assay.oracle;

import dev.assay.oracle.Snippet.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Makes a program smaller, one step at a time, for as long as it still shows a fault. */
final class Shrinker {
  private static final int BATCH = 24;

  private Shrinker() {}

  static Trial shrink(Trial start, Predicate<Trial> faulty) throws ReflectiveOperationException {
    Trial best = start;
    List<GeneratedProgram> untried = smaller(best.program());
    while (!untried.isEmpty()) {
      List<GeneratedProgram> batch = untried.subList(0, Math.min(BATCH, untried.size()));
      Optional<Trial> better = Trial.of(batch, false).stream().filter(faulty).findFirst();
      batch.clear();
      if (better.isPresent()) {
        best = better.get();
        untried = smaller(best.program());
      }
    }
    return best;
  }

  private static int size(GeneratedProgram program) {
    return program.checked("p").length();
  }

  private static List<GeneratedProgram> smaller(GeneratedProgram program) {
    int size = size(program);
    List<GeneratedProgram> variants =
        new ArrayList<>(
            variants(program.code()).stream()
                .map(program::with)
                .filter(other -> size(other) < size)
                .toList());
    variants.sort(Comparator.comparingInt(Shrinker::size));
    return variants;
  }

  /**
   * Each way to drop a statement, lift a block out of one, or put a part or a constant for an
   * expression.
   */
  private static List<Snippet> variants(Snippet code) {
    List<Snippet> variants = new ArrayList<>();
    Type type = code.type();
    if (type != null && type.isPrimitive()) {
      variants.add(Snippet.expression(type, type.literal(0)));
      variants.add(Snippet.expression(type, type.literal(1)));
    }
    for (int i = 0; i < code.parts().size(); i++) {
      Snippet part = code.parts().get(i);
      if (type != null && part.type() == type) {
        variants.add(part);
      }
      if (code.kind() == Kind.BLOCK) {
        variants.add(code.withPart(i, Snippet.block(List.of())));
        for (Snippet inner : part.parts()) {
          if (inner.kind() == Kind.BLOCK) {
            variants.add(code.withPart(i, inner));
          }
        }
      }
      for (Snippet variant : variants(part)) {
        variants.add(code.withPart(i, variant));
      }
    }
    return variants;
  }
}
