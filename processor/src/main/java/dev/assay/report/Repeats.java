package dev.assay.report;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes one message of the accesses in a statement that lack the same bound, such as {@code a[i]}
 * and {@code a[i + 1]}.
 */
public final class Repeats {
  private static final int MOST_NAMED = 3;

  private Repeats() {}

  /** Keeps the first finding of each group, and lists the others in its message. */
  public static List<Diagnosis> merge(List<Diagnosis> inOrder) {
    return groups(inOrder).stream().map(Repeats::asOne).toList();
  }

  /** The findings that make up each message. */
  public static List<List<Diagnosis>> groups(List<Diagnosis> inOrder) {
    Map<Object, List<Diagnosis>> groups = new LinkedHashMap<>();
    for (Diagnosis each : inOrder) {
      groups.computeIfAbsent(groupKey(each), unused -> new ArrayList<>()).add(each);
    }
    return List.copyOf(groups.values());
  }

  /** Equal for findings that belong in one message. */
  private static Object groupKey(Diagnosis diagnosis) {
    Finding finding = diagnosis.finding();
    if (finding.basis() != Key.INDEX
        || !(finding.site() instanceof TreeSite site)
        || !(site.tree() instanceof ArrayAccessTree access)) {
      return new Object();
    }
    return List.of(
        statementAround(site.path()),
        finding.key(),
        access.getExpression().toString(),
        withoutOffset(access.getIndex()));
  }

  private static Tree statementAround(TreePath path) {
    Tree tree = path.getLeaf();
    return tree instanceof StatementTree
            || tree instanceof LambdaExpressionTree
            || tree instanceof CaseTree
        ? tree
        : statementAround(path.getParentPath());
  }

  private static String withoutOffset(ExpressionTree written) {
    ExpressionTree index = Nodes.bare(written);
    if (Nodes.constant(index) != null) {
      return "";
    }
    return index instanceof BinaryTree sum
            && (sum.getKind() == Tree.Kind.PLUS || sum.getKind() == Tree.Kind.MINUS)
            && Nodes.constant(sum.getRightOperand()) != null
        ? withoutOffset(sum.getLeftOperand())
        : index.toString();
  }

  private static Diagnosis asOne(List<Diagnosis> group) {
    List<String> rest = group.stream().skip(1).map(each -> each.finding().site().text()).toList();
    if (rest.isEmpty()) {
      return group.get(0);
    }
    String range = " more accesses, from " + rest.get(0) + " to " + rest.get(rest.size() - 1);
    String named = rest.size() <= MOST_NAMED ? String.join(", ", rest) : rest.size() + range;
    return group.get(0).standingFor(named);
  }
}
