package dev.assay.summary.effects;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Small questions about attributed trees and their elements. */
final class TreePaths {
  private TreePaths() {}

  static TreePath child(TreePath parent, Tree tree) {
    return new TreePath(parent, tree);
  }

  static List<TreePath> children(TreePath parent, List<? extends Tree> trees) {
    return trees.stream().map(tree -> child(parent, tree)).toList();
  }

  static TypeMirror type(TreePath path) {
    return Nodes.type(path.getLeaf());
  }

  static TypeElement enclosingClass(TreePath path) {
    for (Tree tree : path) {
      if (tree instanceof JCTree.JCClassDecl type) {
        return type.sym;
      }
    }
    throw new IllegalArgumentException("not inside a class: " + path.getLeaf());
  }

  /** The expression before the dot of a field access or a call. */
  static @Nullable TreePath qualifier(TreePath access) {
    TreePath name =
        access.getLeaf() instanceof MethodInvocationTree call
            ? child(access, call.getMethodSelect())
            : access;
    return name.getLeaf() instanceof MemberSelectTree select
        ? child(name, select.getExpression())
        : null;
  }

  static TreePath withoutParentheses(TreePath path) {
    return path.getLeaf() instanceof ParenthesizedTree inner
        ? withoutParentheses(child(path, inner.getExpression()))
        : path;
  }

  /** The expressions whose value this one may take, through casts, conditionals and switches. */
  static List<TreePath> alternatives(TreePath expression) {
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
  static List<TreePath> results(TreePath owner) {
    List<TreePath> results = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void unused) {
        add(tree.getExpression());
        return null;
      }

      @Override
      public @Nullable Void visitYield(YieldTree tree, @Nullable Void unused) {
        if (Objects.equals(((JCTree.JCYield) tree).target, owner.getLeaf())) {
          add(tree.getValue());
        }
        return null;
      }

      @Override
      public @Nullable Void visitCase(CaseTree tree, @Nullable Void unused) {
        // javac spells out an arrow case as statements, with its yield.
        return scan(((JCTree.JCCase) tree).stats, null);
      }

      @Override
      public @Nullable Void visitLambdaExpression(
          LambdaExpressionTree tree, @Nullable Void unused) {
        return null;
      }

      @Override
      public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        return null;
      }

      private void add(@Nullable ExpressionTree value) {
        if (value != null) {
          results.add(child(getCurrentPath(), value));
        }
      }
    }.scan(owner, null);
    return results;
  }

  /** A method as a message names it at a site: with its class, unless the site is in that. */
  static String name(Element method, TreePath site) {
    TypeElement owner = Nodes.owner(method);
    String type = name(owner);
    if (Nodes.isConstructor(method)) {
      return "the constructor of " + type;
    }
    boolean isBare = owner.equals(enclosingClass(site)) || owner.getSimpleName().isEmpty();
    return (isBare ? "" : type + ".") + method.getSimpleName();
  }

  static String name(TypeElement type) {
    return type.getSimpleName().isEmpty() ? "an anonymous class" : type.getSimpleName().toString();
  }

  /** The element as its class declares it; javac makes copies for some uses. */
  static Element declared(Element element) {
    return ((Symbol) element).baseSymbol();
  }

  /** Whether this holds a record's component, and so is assigned where no tree shows it. */
  static boolean isRecordField(Element field) {
    return !Nodes.isStatic(field) && Nodes.owner(field).getKind() == ElementKind.RECORD;
  }

  static boolean initialises(TreePath variable, TreePath value) {
    return value.getParentPath().getLeaf().equals(variable.getLeaf());
  }

  /** Whether this is the super call by which an anonymous class passes its arguments on. */
  static boolean isForwarding(TreePath call) {
    return call.getLeaf() instanceof MethodInvocationTree invocation
        && Nodes.isNamed(invocation.getMethodSelect(), "super")
        && enclosingClass(call).getSimpleName().isEmpty();
  }
}
