package dev.assay.checker;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.java.TreeSite;
import dev.assay.report.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** What the options and the surrounding annotations ask for at a place in the source. */
public final class Policy {
  private static final String CHECKED = "dev.assay.qual.Checked";
  private static final String TOTAL = "dev.assay.qual.Total";

  private final Options options;
  private final Types types;
  private final Suppressions suppressions;
  private final Map<Symbol, Boolean> totalMethods = new HashMap<>();

  Policy(ProcessingEnvironment javacEnv, Options options) {
    this.options = options;
    this.types = Types.instance(((JavacProcessingEnvironment) javacEnv).getContext());
    this.suppressions = new Suppressions(options.suppressWarnings());
  }

  /** Whether safety obligations are wanted here. */
  public boolean checksSafety(TreePath path) {
    return options.safety() != Options.Safety.OFF || isStrict(path);
  }

  /** Whether {@code -AskipDefs} or {@code -AonlyDefs} leaves this place out. */
  public boolean skips(TreePath path) {
    return options.skipDefs().filter(skip -> isInClassMatching(skip, path)).isPresent()
        || options.onlyDefs().filter(only -> !isInClassMatching(only, path)).isPresent();
  }

  /** Whether a suppression hides this key here. One that does counts as needed from then on. */
  public boolean isSuppressed(Key key, TreePath path) {
    return suppressions.hide(key, path);
  }

  /** As {@link #isSuppressed}, but the suppression does not count as needed. */
  boolean wouldSuppress(Key key, TreePath path) {
    return new Suppressions(options.suppressWarnings()).hide(key, path);
  }

  Suppressions suppressions() {
    return suppressions;
  }

  /** How a finding is reported, or nothing if it is skipped, switched off or suppressed. */
  Optional<Severity> severityOf(Finding finding) {
    Key.Kind kind =
        finding.key().kind() == Key.Kind.AS_OBLIGATION
            ? finding.basis().kind()
            : finding.key().kind();
    boolean strict = options.safety() == Options.Safety.ERROR;
    if (finding.site() instanceof TreeSite site) {
      TreePath path = site.path();
      boolean switchedOff =
          kind == Key.Kind.SAFETY && finding.key() != Key.INTERNAL && !checksSafety(path);
      if (skips(path)
          || switchedOff
          || isSuppressed(finding.key(), path)
          || isSuppressed(finding.basis(), path)) {
        return Optional.empty();
      }
      strict = strict || isStrict(path);
    }
    boolean error =
        switch (kind) {
          case ERROR -> true;
          case SAFETY, AS_OBLIGATION -> strict;
          case WARNING -> false;
        };
    return Optional.of(error && !options.warns() ? Severity.ERROR : Severity.WARNING);
  }

  private static boolean isInClassMatching(Pattern pattern, TreePath path) {
    for (var tree : path) {
      if (tree instanceof ClassTree) {
        Symbol.ClassSymbol symbol = ((JCTree.JCClassDecl) tree).sym;
        if (symbol != null && pattern.matcher(symbol.getQualifiedName()).find()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether this place is inside {@code @Checked} or {@code @Total} code. */
  private boolean isStrict(TreePath path) {
    for (var tree : path) {
      if (tree instanceof JCTree.JCMethodDecl method
          && (has(method.sym, CHECKED) || isTotal(method.sym))) {
        return true;
      }
      if (tree instanceof JCTree.JCClassDecl type && has(type.sym, CHECKED)) {
        return true;
      }
      if (tree instanceof JCTree.JCFunctionalExpression function && implementsTotal(function)) {
        return true;
      }
    }
    return has(((JCTree.JCCompilationUnit) path.getCompilationUnit()).packge, CHECKED);
  }

  private boolean implementsTotal(JCTree.JCFunctionalExpression function) {
    Type target = function.target;
    return target != null
        && types.isFunctionalInterface(target.tsym)
        && isTotal(types.findDescriptorSymbol(target.tsym));
  }

  private boolean isTotal(@Nullable Symbol method) {
    return method != null
        && totalMethods.computeIfAbsent(
            method, m -> has(m, TOTAL) || overridden(m).stream().anyMatch(o -> has(o, TOTAL)));
  }

  private List<Symbol> overridden(Symbol method) {
    List<Symbol> overridden = new ArrayList<>();
    Symbol.ClassSymbol owner = method.enclClass();
    for (Type supertype : types.closure(owner.type)) {
      for (Symbol other : supertype.tsym.members().getSymbolsByName(method.name)) {
        if (method.overrides(other, owner, types, false)) {
          overridden.add(other);
        }
      }
    }
    return overridden;
  }

  private static boolean has(@Nullable Symbol symbol, String annotation) {
    return symbol != null
        && symbol.getAnnotationMirrors().stream()
            .anyMatch(mirror -> mirror.type.tsym.getQualifiedName().contentEquals(annotation));
  }
}
