package dev.assay.java;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Ways from one place in an attributed tree to others. */
public final class TreePaths {
  private TreePaths() {}

  public static TreePath child(TreePath parent, Tree tree) {
    return new TreePath(parent, tree);
  }

  public static List<TreePath> children(TreePath parent, List<? extends Tree> trees) {
    List<TreePath> paths = new ArrayList<>();
    for (Tree tree : trees) {
      paths.add(child(parent, tree));
    }
    return paths;
  }

  public static TypeMirror type(TreePath path) {
    return Nodes.type(path.getLeaf());
  }

  public static TypeElement enclosingClass(TreePath path) {
    for (Tree tree : path) {
      if (tree instanceof JCTree.JCClassDecl type) {
        return type.sym;
      }
    }
    throw new IllegalArgumentException("not inside a class: " + path.getLeaf());
  }

  /** The innermost method, lambda or class around a tree. */
  public static Tree enclosingCode(TreePath path) {
    Tree tree = path.getLeaf();
    return tree instanceof MethodTree
            || tree instanceof LambdaExpressionTree
            || tree instanceof ClassTree
        ? tree
        : enclosingCode(path.getParentPath());
  }

  /** The expression before the dot of a field access or a call. */
  public static @Nullable TreePath qualifier(TreePath access) {
    TreePath name =
        access.getLeaf() instanceof MethodInvocationTree call
            ? child(access, call.getMethodSelect())
            : access;
    return name.getLeaf() instanceof MemberSelectTree select
        ? child(name, select.getExpression())
        : null;
  }

  public static TreePath withoutParentheses(TreePath path) {
    return path.getLeaf() instanceof ParenthesizedTree inner
        ? withoutParentheses(child(path, inner.getExpression()))
        : path;
  }

  /** The expressions whose value this one may take, through casts, conditionals and switches. */
  public static List<TreePath> alternatives(TreePath expression) {
    Tree tree = expression.getLeaf();
    List<TreePath> inner;
    if (tree instanceof ParenthesizedTree parenthesized) {
      inner = List.of(child(expression, parenthesized.getExpression()));
    } else if (tree instanceof TypeCastTree cast) {
      inner = List.of(child(expression, cast.getExpression()));
    } else if (tree instanceof ConditionalExpressionTree choice) {
      inner =
          children(expression, List.of(choice.getTrueExpression(), choice.getFalseExpression()));
    } else if (tree instanceof SwitchExpressionTree) {
      inner = results(expression);
    } else {
      return List.of(expression);
    }
    return inner.stream().flatMap(path -> alternatives(path).stream()).toList();
  }

  /** The expressions that a method returns or a switch expression yields. */
  public static List<TreePath> results(TreePath owner) {
    List<TreePath> results = new ArrayList<>();
    addResults(owner, owner.getLeaf(), results);
    return results;
  }

  private static void addResults(TreePath path, Tree owner, List<TreePath> results) {
    Tree tree = path.getLeaf();
    if (tree instanceof ReturnTree exit && exit.getExpression() != null) {
      results.add(child(path, exit.getExpression()));
    } else if (tree instanceof JCTree.JCYield exit) {
      if (owner.equals(exit.target)) {
        results.add(child(path, exit.getValue()));
      }
    } else if (tree instanceof JCTree.JCCase arm) {
      // javac spells out an arrow case as statements, with its yield.
      children(path, arm.stats).forEach(statement -> addResults(statement, owner, results));
    } else if (!(tree instanceof LambdaExpressionTree || tree instanceof ClassTree)) {
      Nodes.forEachChild(path, child -> addResults(child, owner, results));
    }
  }

  /** Whether a tree, or one around it, passes a test. */
  public static boolean isWithin(TreePath path, Predicate<Tree> test) {
    for (TreePath each = path; each != null; each = each.getParentPath()) {
      if (test.test(each.getLeaf())) {
        return true;
      }
    }
    return false;
  }

  /** What a for-each variable ranges over. */
  public static @Nullable TreePath iterated(TreePath declaration) {
    TreePath parent = declaration.getParentPath();
    return parent.getLeaf() instanceof EnhancedForLoopTree loop
        ? child(parent, loop.getExpression())
        : null;
  }

  /** The field initialisers and blocks of a class, of its instances or static, in order. */
  public static List<TreePath> initialisers(TreePath type, boolean isStatic) {
    List<TreePath> found = new ArrayList<>();
    for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
      if (member instanceof BlockTree block
          ? block.isStatic() == isStatic
          : member instanceof VariableTree field
              && field.getInitializer() != null
              && Nodes.isStatic(Nodes.variable(field)) == isStatic) {
        found.add(new TreePath(type, member));
      }
    }
    return found;
  }

  /** Visits what runs when a method does: its body and, for a constructor, the initialisers. */
  public static void forEachRun(TreePath method, Consumer<TreePath> action) {
    Nodes.forEach(new TreePath(method, ((MethodTree) method.getLeaf()).getBody()), action);
    if (Nodes.isConstructor(Nodes.method(method.getLeaf()))) {
      initialisers(method.getParentPath(), false).forEach(each -> Nodes.forEach(each, action));
    }
  }

  /** The tree around an expression, beyond any parentheses. */
  public static TreePath context(TreePath expression) {
    TreePath parent = expression.getParentPath();
    return parent.getLeaf() instanceof ParenthesizedTree ? context(parent) : parent;
  }

  /** Whether an expression is what an assignment, increment or decrement changes. */
  public static boolean isAssigned(TreePath expression) {
    return Nodes.assigned(context(expression).getLeaf()) == expression.getLeaf();
  }

  /** Whether an element is declared in the top-level class that a site is in. */
  public static boolean sharesTopLevel(Element element, TreePath site) {
    return Nodes.topLevel(element).equals(Nodes.topLevel(enclosingClass(site)));
  }

  /** Whether an element is declared in the file that a site is in. */
  public static boolean sharesFile(Element element, TreePath site) {
    return site.getCompilationUnit()
        .getSourceFile()
        .equals(((Symbol.ClassSymbol) Nodes.topLevel(element)).sourcefile);
  }
}
