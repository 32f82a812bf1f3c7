package dev.assay.java;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the case labels and patterns whose tree classes Java 17 lacks or has only as previews. */
public final class NewerTrees {
  private static final boolean CASES_HAVE_GUARDS = Runtime.version().feature() >= 21;

  private NewerTrees() {}

  /** The constant expressions and patterns after {@code case}; {@code null} is among them. */
  public static List<Tree> labels(CaseTree arm) {
    List<Tree> labels = new ArrayList<>();
    for (Tree label : wrappedLabels(arm)) {
      if (!is(label, "DEFAULT_CASE_LABEL")) {
        labels.add(unwrap(label));
      }
    }
    return labels;
  }

  /** Whether this is {@code default} or {@code case null, default}. */
  public static boolean isDefault(CaseTree arm) {
    return wrappedLabels(arm).stream().anyMatch(label -> is(label, "DEFAULT_CASE_LABEL"));
  }

  /** The condition after {@code when}. */
  public static @Nullable ExpressionTree guard(CaseTree arm) {
    if (CASES_HAVE_GUARDS) {
      return (ExpressionTree) get(arm, "CaseTree", "getGuard");
    }
    for (Tree label : wrappedLabels(arm)) {
      if (is(label, "GUARDED_PATTERN")) {
        return (ExpressionTree) get(label, "GuardedPatternTree", "getExpression");
      } else if (is(label, "PATTERN_CASE_LABEL")) {
        return (ExpressionTree) get(label, "PatternCaseLabelTree", "getGuard");
      }
    }
    return null;
  }

  public static boolean isRecordPattern(Tree tree) {
    return is(tree, "DECONSTRUCTION_PATTERN");
  }

  /** The patterns for a record pattern's components, in order; none for any other tree. */
  public static List<Tree> nested(Tree pattern) {
    if (!isRecordPattern(pattern)) {
      return List.of();
    }
    return trees(get(pattern, "DeconstructionPatternTree", "getNestedPatterns")).stream()
        .map(NewerTrees::unwrap)
        .toList();
  }

  /** Whether this is the {@code _} that stands for a whole component. */
  public static boolean isAnyPattern(Tree tree) {
    return is(tree, "ANY_PATTERN");
  }

  /** The type that a pattern or a bare type tests for. For {@code _} it is the component's. */
  public static TypeMirror patternType(Tree pattern) {
    return pattern instanceof BindingPatternTree binding
        ? ((JCTree.JCVariableDecl) binding.getVariable()).sym.type
        : ((JCTree) pattern).type;
  }

  private static List<Tree> wrappedLabels(CaseTree arm) {
    return trees(get(arm, "CaseTree", "getLabels"));
  }

  private static Tree unwrap(Tree label) {
    Object inner =
        switch (label.getKind().name()) {
          case "CONSTANT_CASE_LABEL" ->
              get(label, "ConstantCaseLabelTree", "getConstantExpression");
          case "PATTERN_CASE_LABEL" -> get(label, "PatternCaseLabelTree", "getPattern");
          case "GUARDED_PATTERN" -> get(label, "GuardedPatternTree", "getPattern");
          case "PARENTHESIZED_PATTERN" -> get(label, "ParenthesizedPatternTree", "getPattern");
          default -> null;
        };
    return inner == null ? label : unwrap((Tree) inner);
  }

  private static boolean is(Tree tree, String kind) {
    return tree.getKind().name().equals(kind);
  }

  private static List<Tree> trees(@Nullable Object list) {
    return list instanceof List<?> trees
        ? trees.stream().map(Tree.class::cast).toList()
        : List.of();
  }

  private static @Nullable Object get(Tree tree, String treeInterface, String getter) {
    try {
      return Class.forName(
              Tree.class.getPackageName() + "." + treeInterface, false, Tree.class.getClassLoader())
          .getMethod(getter)
          .invoke(tree);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this javac has no " + treeInterface + "." + getter, e);
    }
  }
}
