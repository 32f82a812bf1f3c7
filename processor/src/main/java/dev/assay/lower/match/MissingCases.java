package dev.assay.lower.match;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import dev.assay.contract.check.Vocabulary;
import dev.assay.core.Claim.Case;
import dev.assay.java.JavaProgram;
import dev.assay.java.NewerTrees;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.match.matrix.Pattern;
import dev.assay.lower.match.matrix.PatternMatrix;
import dev.assay.lower.match.matrix.ValueSet;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Lists the cases that the patterns tested on a selector leave out. */
public final class MissingCases {
  private final ValueSets sets;

  public MissingCases(JavaProgram java, Vocabulary vocabulary) {
    sets = new ValueSets(java, vocabulary);
  }

  /**
   * The missing cases in declaration order, at most {@link PatternMatrix#MOST_CASES}. A selector
   * that neither its type nor a pattern splits, such as a number, has none: a value shows its gap
   * better.
   *
   * @param unguarded what stands after {@code case} or {@code instanceof}: patterns, bare types and
   *     constants. Null, numbers and strings are ignored.
   * @param guarded patterns that cover nothing, but split the cases
   */
  public List<Case> of(
      Term selector, TypeMirror selectorType, List<Tree> unguarded, List<Tree> guarded) {
    ValueSet type = sets.of(selectorType);
    return PatternMatrix.missing(selector, type, patterns(unguarded), patterns(guarded)).stream()
        .filter(missing -> !missing.condition().equals(Terms.TRUE))
        .toList();
  }

  private List<Pattern> patterns(List<Tree> trees) {
    return trees.stream().flatMap(tree -> pattern(tree).stream()).toList();
  }

  private Optional<Pattern> pattern(Tree tree) {
    if (NewerTrees.isAnyPattern(tree)) {
      return Optional.of(Pattern.ANY);
    }
    return matched(tree).map(set -> new Pattern.Member(set, patterns(NewerTrees.nested(tree))));
  }

  private Optional<ValueSet> matched(Tree tree) {
    if (tree instanceof PatternTree) {
      return Optional.of(sets.of(NewerTrees.patternType(tree)));
    }
    JCTree label = TreeInfo.skipParens((JCTree) tree);
    if (TreeInfo.symbol(label) instanceof VariableElement constant
        && constant.getKind() == ElementKind.ENUM_CONSTANT) {
      return Optional.of(sets.of(constant));
    } else if (label.type.constValue() != null || label instanceof LiteralTree) {
      return label.type.getKind() == TypeKind.BOOLEAN
          ? Optional.of(sets.of(label.type.isTrue()))
          : Optional.empty();
    }
    return Optional.of(sets.of(label.type));
  }
}
