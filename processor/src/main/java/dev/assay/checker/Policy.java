package dev.assay.checker;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.java.GeneratedCode;
import dev.assay.java.JavaProgram;
import dev.assay.java.TreeSite;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.tools.Diagnostic;
import org.checkerframework.javacutil.TreePathUtil;
import org.checkerframework.javacutil.TreeUtils;
import org.jspecify.annotations.Nullable;

/** What the options and the surrounding annotations ask for at a place in the source. */
public final class Policy {
  private static final String CHECKED = "dev.assay.qual.Checked";
  private static final String TOTAL = "dev.assay.qual.Total";

  /** The keys whose findings can stand at a use of another class. */
  private static final Set<Key> AT_USES =
      EnumSet.of(
          Key.ARGUMENT,
          Key.RETURN,
          Key.ASSIGNMENT,
          Key.PRECONDITION,
          Key.LIBRARY,
          Key.IMPLICIT,
          Key.OVERRIDE,
          Key.TOTAL,
          Key.EFFECT);

  private final RefinementChecker checker;
  private final Options options;
  private final JavaProgram java;
  private final Suppressions suppressions;
  private final Map<ExecutableElement, Boolean> totalMethods = new HashMap<>();

  Policy(RefinementChecker checker, JavaProgram java, Options options) {
    this.checker = checker;
    this.options = options;
    this.java = java;
    this.suppressions = new Suppressions(options);
  }

  /** Whether safety obligations are wanted here. */
  public boolean checksSafety(TreePath path) {
    return options.safety().reportsAll() || isStrict(path);
  }

  /** Whether a finding is one of those that {@code safety=likely} only counts. */
  boolean leavesOut(Finding finding) {
    return options.safety() == Options.Safety.LIKELY && isUnchecked(finding) && !finding.isLikely();
  }

  /** Whether it is a safety finding at a place where no proof may rest on safety. */
  boolean isUnchecked(Finding finding) {
    return finding.kind() == Key.Kind.SAFETY
        && finding.key() != Key.INTERNAL
        && finding.site() instanceof TreeSite site
        && !checksSafety(site.path());
  }

  /**
   * Whether the options leave out this place's class or file. The framework's own test of classes
   * is not used, because it would not let {@code -AonlyDefs} take in nested classes.
   */
  public boolean skips(TreePath path) {
    return options.skipDefs().filter(skip -> isInClassMatching(skip, path)).isPresent()
        || options.onlyDefs().filter(only -> !isInClassMatching(only, path)).isPresent()
        || ((checker.hasOption("skipFiles") || checker.hasOption("onlyFiles")) && skipsFile(path));
  }

  /** The framework matches the path of the file's URI, which a source inside a jar lacks. */
  private boolean skipsFile(TreePath path) {
    return !path.getCompilationUnit().getSourceFile().toUri().isOpaque()
        && checker.shouldSkipFiles(TreePathUtil.enclosingClass(path));
  }

  /** Whether {@code -AskipUses} or {@code -AonlyUses} hides a finding with this key here. */
  private boolean skipsUse(Key key, TreePath path) {
    if (!AT_USES.contains(key)
        || !(checker.hasOption("skipUses") || checker.hasOption("onlyUses"))) {
      return false;
    } else if (usesSkippedClass(path.getLeaf())) {
      return true;
    }
    for (Tree tree : key == Key.ARGUMENT ? path.getParentPath() : path) {
      if (key == Key.ARGUMENT
          && (tree instanceof MethodInvocationTree || tree instanceof NewClassTree)) {
        return usesSkippedClass(tree);
      } else if (key == Key.OVERRIDE && tree instanceof JCTree.JCFunctionalExpression function) {
        return checker.shouldSkipUses(function.target.tsym);
      } else if (key == Key.OVERRIDE && tree instanceof JCTree.JCMethodDecl method) {
        List<ExecutableElement> above = java.members().overridden(method.sym);
        return !above.isEmpty() && above.stream().allMatch(checker::shouldSkipUses);
      }
    }
    return false;
  }

  private boolean usesSkippedClass(Tree tree) {
    return tree instanceof ExpressionTree use
        && TreeUtils.elementFromTree(use) instanceof Symbol member
        && member.owner instanceof Symbol.ClassSymbol
        && checker.shouldSkipUses(member);
  }

  /** Whether a suppression hides this key here. Asking does not mark it as needed. */
  boolean wouldSuppress(Key key, TreePath path) {
    return new Suppressions(options).hide(key, path);
  }

  Suppressions suppressions() {
    return suppressions;
  }

  /** How a finding is reported, or nothing if it is skipped, switched off or suppressed. */
  Optional<Diagnostic.Kind> severityOf(Finding finding) {
    Key.Kind kind = finding.kind();
    boolean strict = options.safety() == Options.Safety.ERROR;
    if (finding.site() instanceof TreeSite site) {
      TreePath path = site.path();
      boolean switchedOff = options.safety() == Options.Safety.OFF && isUnchecked(finding);
      if (skips(path)
          || isGeneratorsOwn(finding, kind, path)
          || switchedOff
          || skipsUse(finding.basis(), path)
          || suppressions.hide(finding.key(), path)
          || suppressions.hide(finding.basis(), path)
          || (finding.basis() == Key.LIBRARY
              && path.getLeaf() instanceof ClassTree
              && suppressions.hide(Key.OVERRIDE, path))) {
        return Optional.empty();
      }
      strict = strict || isStrict(path);
    } else if (suppressions.hideEverywhere(finding.key())) {
      return Optional.empty();
    }
    boolean error =
        switch (kind) {
          case ERROR -> true;
          case SAFETY, AS_OBLIGATION -> strict;
          case WARNING -> false;
        };
    return Optional.of(error && !options.warns() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING);
  }

  /**
   * Inserted code answers for the user's contracts. Its own arithmetic, and its copies of
   * annotations, are the generator's affair.
   */
  private static boolean isGeneratorsOwn(Finding finding, Key.Kind kind, TreePath path) {
    boolean isBreach = kind == Key.Kind.ERROR && finding.key() != Key.PREDICATE;
    return finding.key() != Key.INTERNAL
        && GeneratedCode.insertedAround(path)
            .filter(member -> !isBreach || GeneratedCode.isLazyGetter(member))
            .isPresent();
  }

  private static boolean isInClassMatching(Pattern pattern, TreePath path) {
    for (Tree tree : path) {
      if (tree instanceof JCTree.JCClassDecl type
          && type.sym != null
          && pattern.matcher(type.sym.getQualifiedName()).find()) {
        return true;
      }
    }
    return false;
  }

  /** Whether this place is inside {@code @Checked} or {@code @Total} code. */
  boolean isStrict(TreePath path) {
    for (var tree : path) {
      if (tree instanceof JCTree.JCMethodDecl method
          && method.sym != null
          && (has(method.sym, CHECKED) || isTotal(method.sym))) {
        return true;
      }
      if (tree instanceof JCTree.JCClassDecl type && has(type.sym, CHECKED)) {
        return true;
      }
      if (tree instanceof JCTree.JCFunctionalExpression function
          && function.target != null
          && java.functions().implemented(function.target).stream().anyMatch(this::isTotal)) {
        return true;
      }
    }
    return has(((JCTree.JCCompilationUnit) path.getCompilationUnit()).packge, CHECKED);
  }

  private boolean isTotal(ExecutableElement method) {
    return totalMethods.computeIfAbsent(
        method,
        unused ->
            java.members().withOverridden(method).anyMatch(each -> has((Symbol) each, TOTAL)));
  }

  private static boolean has(@Nullable Symbol symbol, String annotation) {
    return symbol != null
        && symbol.getAnnotationMirrors().stream()
            .anyMatch(mirror -> mirror.type.tsym.getQualifiedName().contentEquals(annotation));
  }
}
