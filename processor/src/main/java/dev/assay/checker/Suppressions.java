package dev.assay.checker;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import dev.assay.finding.Half;
import dev.assay.finding.Key;
import dev.assay.java.GeneratedCode;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the {@code @SuppressWarnings} strings around a place, and remembers which were needed. */
final class Suppressions {
  /** One string of a {@code @SuppressWarnings} annotation. */
  record Written(String text, TreePath annotation) {
    /** A record component's annotation is copied to several members, but has one position. */
    private Identity identity() {
      return new Identity(
          text, annotation.getCompilationUnit(), ((JCTree) annotation.getLeaf()).pos);
    }
  }

  private record Identity(String text, Tree unit, int position) {}

  private final List<String> everywhere;
  private final boolean requiresPrefix;
  private final Set<Identity> needed = new HashSet<>();

  Suppressions(Options options) {
    this.everywhere = options.suppressWarnings();
    this.requiresPrefix = options.delegated().containsKey("requirePrefixInWarningSuppressions");
  }

  /** Whether a suppression hides the key here. The innermost one that does is the needed one. */
  boolean hide(Key key, TreePath place) {
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      for (Written written : writtenOn(path)) {
        if (covers(written.text(), key)) {
          needed.add(written.identity());
          return true;
        }
      }
    }
    return hideEverywhere(key) || halves(key, place).size() == Half.values().length;
  }

  /** The halves of a range check that the strings around a place hide between them. */
  Set<Half> halves(Key key, TreePath place) {
    List<String> texts = new ArrayList<>(everywhere);
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      writtenOn(path).forEach(written -> texts.add(written.text()));
    }
    Set<Half> halves = EnumSet.noneOf(Half.class);
    texts.stream()
        .filter(text -> !requiresPrefix || SuppressionStrings.namesAChecker(text))
        .forEach(text -> halves.addAll(SuppressionStrings.halves(text, key)));
    return halves;
  }

  /** Whether {@code -AsuppressWarnings} hides the key. */
  boolean hideEverywhere(Key key) {
    return everywhere.stream().anyMatch(text -> covers(text, key));
  }

  private boolean covers(String text, Key key) {
    return SuppressionStrings.covers(text, key)
        && (!requiresPrefix || SuppressionStrings.namesAChecker(text));
  }

  /** The strings in a class that name Assay and have hidden nothing so far. */
  List<Written> unneeded(TreePath topLevelClass) {
    List<Written> all = new ArrayList<>();
    Nodes.forEach(topLevelClass, path -> all.addAll(writtenOn(path)));
    Set<Identity> accountedFor = new HashSet<>(needed);
    all.removeIf(
        each -> !SuppressionStrings.namesAssay(each.text()) || !accountedFor.add(each.identity()));
    return all;
  }

  private static List<Written> writtenOn(TreePath declaration) {
    ModifiersTree modifiers = modifiersOf(declaration.getLeaf());
    if (modifiers == null || modifiers.getAnnotations().isEmpty()) {
      return List.of();
    }
    List<Written> written = new ArrayList<>();
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      var type = ((JCTree) annotation.getAnnotationType()).type;
      if (type != null
          && type.tsym.getQualifiedName().contentEquals("java.lang.SuppressWarnings")) {
        TreePath path = new TreePath(new TreePath(declaration, modifiers), annotation);
        for (Tree argument : annotation.getArguments()) {
          // A processor suppresses "all" in what it inserts, which is not the user's word.
          stringsIn((JCTree) argument).stream()
              .filter(text -> !(text.equals("all") && GeneratedCode.isInserted(annotation)))
              .forEach(text -> written.add(new Written(text, path)));
        }
      }
    }
    return written;
  }

  private static List<String> stringsIn(JCTree value) {
    if (value instanceof JCTree.JCAssign element) {
      return stringsIn(element.rhs);
    }
    if (value instanceof JCTree.JCNewArray array) {
      return array.elems.stream().flatMap(element -> stringsIn(element).stream()).toList();
    }
    if (TreeInfo.skipParens(value) instanceof JCTree.JCLiteral literal) {
      return List.of(String.valueOf(literal.value));
    }
    return value.type != null && value.type.constValue() instanceof String text
        ? List.of(text)
        : List.of();
  }

  private static @Nullable ModifiersTree modifiersOf(Tree tree) {
    if (tree instanceof ClassTree type) {
      return type.getModifiers();
    }
    if (tree instanceof MethodTree method) {
      return method.getModifiers();
    }
    return tree instanceof VariableTree variable ? variable.getModifiers() : null;
  }
}
