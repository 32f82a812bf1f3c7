package dev.assay.contract.read;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * A file's imports.
 *
 * @param entries such as {@code java.util.List}, {@code java.util.*} or {@code static p.Sizes.MAX}
 */
public record Imports(List<String> entries) {
  public static final Imports NONE = new Imports(List.of());

  private static final String STATIC = "static ";

  static Imports of(CompilationUnitTree unit) {
    List<String> entries = new ArrayList<>();
    for (Tree tree : unit.getImports()) {
      if (tree instanceof ImportTree entry) {
        entries.add((entry.isStatic() ? STATIC : "") + entry.getQualifiedIdentifier());
      }
    }
    return new Imports(entries);
  }

  /** The packages and classes from which this very name is imported. */
  public List<String> owners(String simpleName, boolean onlyStatic) {
    List<String> owners = new ArrayList<>();
    for (String entry : entries) {
      boolean isStatic = entry.startsWith(STATIC);
      if ((isStatic || !onlyStatic) && entry.endsWith("." + simpleName)) {
        owners.add(entry.substring(isStatic ? STATIC.length() : 0, entry.lastIndexOf('.')));
      }
    }
    return owners;
  }

  /** The packages and classes from which everything is imported. */
  public List<String> onDemand(boolean onlyStatic) {
    return owners("*", onlyStatic);
  }

  /** Those that a predicate in this text could need. */
  public List<String> neededBy(String text) {
    return entries.stream()
        .filter(
            entry ->
                entry.endsWith("*") || text.contains(entry.substring(entry.lastIndexOf('.') + 1)))
        .toList();
  }
}
