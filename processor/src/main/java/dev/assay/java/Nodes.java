package dev.assay.java;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What attribution has recorded on trees and elements. */
public final class Nodes {
  private Nodes() {}

  /** The element that a tree declares, names or calls. */
  public static @Nullable Element element(Tree tree) {
    if (tree instanceof JCTree.JCIdent name) {
      return name.sym == null ? null : name.sym.baseSymbol();
    } else if (tree instanceof JCTree.JCNewClass creation) {
      return creation.constructor == null ? null : creation.constructor.baseSymbol();
    } else if (tree instanceof JCTree.JCMethodInvocation call) {
      return element(call.meth);
    }
    Symbol symbol;
    if (tree instanceof JCTree.JCVariableDecl variable) {
      symbol = variable.sym;
    } else if (tree instanceof JCTree.JCMethodDecl method) {
      symbol = method.sym;
    } else if (tree instanceof JCTree.JCClassDecl type) {
      symbol = type.sym;
    } else {
      symbol = TreeInfo.symbol((JCTree) bare(tree));
    }
    return symbol == null ? null : symbol.baseSymbol();
  }

  /** The field that a tree names. javac also takes {@code this} and class literals for fields. */
  public static @Nullable VariableElement field(Tree tree) {
    return element(tree) instanceof VariableElement named
            && named.getKind().isField()
            && !isSelf(tree)
            && !isNamed(tree, "class")
        ? named
        : null;
  }

  public static ExecutableElement method(Tree tree) {
    return (ExecutableElement) Objects.requireNonNull(element(tree));
  }

  public static VariableElement variable(Tree tree) {
    return (VariableElement) Objects.requireNonNull(element(tree));
  }

  public static TypeElement declaredClass(Tree tree) {
    return (TypeElement) Objects.requireNonNull(element(tree));
  }

  public static TypeMirror type(Tree tree) {
    return ((JCTree) tree).type;
  }

  /** The value of a constant expression, boxed as its own type. */
  public static @Nullable Object constant(Tree tree) {
    Type type = ((JCTree) tree).type;
    Object value = type == null ? null : type.constValue();
    return type != null && type.getKind() == TypeKind.BOOLEAN && value instanceof Integer truth
        ? (Object) (truth != 0)
        : value;
  }

  /** Visits a tree and everything in it. */
  public static void forEach(TreePath root, Consumer<TreePath> action) {
    action.accept(root);
    forEachChild(root, child -> forEach(child, action));
  }

  /** Visits the trees directly under one, in source order. */
  public static void forEachChild(TreePath parent, Consumer<TreePath> action) {
    var children =
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree != null) {
              action.accept(new TreePath(parent, tree));
            }
            return null;
          }
        };
    parent.getLeaf().accept(children, null);
  }

  /** Whether a tree and everything in it pass a test, which is not asked after it has failed. */
  public static boolean all(Tree root, Predicate<Tree> test) {
    boolean[] passed = {true};
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        passed[0] = passed[0] && (tree == null || test.test(tree));
        return passed[0] ? super.scan(tree, null) : null;
      }
    }.scan(root, null);
    return passed[0];
  }

  /** A tree and everything in it, each before its children. */
  public static List<Tree> subtrees(Tree root) {
    List<Tree> found = new ArrayList<>();
    all(root, found::add);
    return found;
  }

  /** An expression without the parentheses around it. */
  public static ExpressionTree bare(ExpressionTree tree) {
    return (ExpressionTree) bare((Tree) tree);
  }

  /** Any tree without the parentheses around it. */
  public static Tree bare(Tree tree) {
    return tree instanceof JCTree.JCParens group ? bare(group.expr) : tree;
  }

  @SuppressWarnings("ASTHelpersSuggestions") // Error Prone's helpers are not a dependency.
  public static TypeElement owner(Element member) {
    return ((Symbol) member).owner.enclClass();
  }

  /**
   * The class around a class. A top-level class has none, nor has that of an array or intersection.
   */
  public static Optional<TypeElement> outerClass(TypeElement type) {
    return Optional.ofNullable(owner(type));
  }

  /** The outermost class around an element. The members of arrays have a class of their own. */
  public static TypeElement topLevel(Element element) {
    Symbol outermost = (Symbol) element;
    for (Symbol each = outermost; each != null; each = each.owner) {
      outermost = each instanceof Symbol.ClassSymbol ? each : outermost;
    }
    return (TypeElement) outermost;
  }

  /** The class of a class type. */
  public static @Nullable TypeElement classOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  /** The qualified name of a class type; empty for other types. */
  public static String className(TypeMirror type) {
    TypeElement element = classOf(type);
    return element == null ? "" : element.getQualifiedName().toString();
  }

  public static boolean isString(TypeMirror type) {
    return className(type).equals("java.lang.String");
  }

  public static boolean isStatic(Element element) {
    return (((Symbol) element).flags() & Flags.STATIC) != 0;
  }

  public static boolean isPrivate(Element element) {
    return (((Symbol) element).flags() & Flags.PRIVATE) != 0;
  }

  public static boolean isFinal(Element element) {
    return (((Symbol) element).flags() & Flags.FINAL) != 0;
  }

  /** Whether a tree is a lambda or a method reference. */
  public static boolean isFunctionLiteral(Tree tree) {
    return tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
  }

  public static boolean isConstructor(Element element) {
    return element.getKind() == ElementKind.CONSTRUCTOR;
  }

  /** What a call gives: for a constructor, an object of its class. */
  public static TypeMirror resultType(ExecutableElement method) {
    return isConstructor(method) ? owner(method).asType() : method.getReturnType();
  }

  /** Whether the class is declared in a body, or is a member of one that is. */
  public static boolean isLocal(TypeElement type) {
    NestingKind nesting = type.getNestingKind();
    return nesting == NestingKind.MEMBER ? isLocal(owner(type)) : nesting != NestingKind.TOP_LEVEL;
  }

  /** Whether the class's instances have an enclosing instance. */
  public static boolean isInner(TypeElement type) {
    return ((DeclaredType) type.asType()).getEnclosingType().getKind() == TypeKind.DECLARED;
  }

  /** Whether the tree is {@code this} or {@code super}, qualified or not. */
  public static boolean isSelf(Tree tree) {
    Name own = TreeInfo.name((JCTree) bare(tree));
    return own != null && (own == own.table.names._this || own == own.table.names._super);
  }

  public static boolean isNamed(Tree tree, String name) {
    Name own = TreeInfo.name((JCTree) bare(tree));
    return own != null && own.toString().equals(name);
  }

  /** Whether a member is named as {@code member} or {@code this.member}. */
  public static boolean isOnThis(Tree member) {
    return member instanceof MemberSelectTree select
        ? bare(select.getExpression()) instanceof IdentifierTree receiver
            && isNamed(receiver, "this")
        : member instanceof IdentifierTree;
  }

  /** Where a tree is in its file. The copies that javac makes of a tree have the same offset. */
  public static int offset(Tree tree) {
    return ((JCTree) tree).pos;
  }

  /** What a tree assigns, if it is an assignment of any kind. */
  public static @Nullable Tree assigned(Tree tree) {
    if (tree instanceof JCTree.JCAssign assignment) {
      return bare(assignment.getVariable());
    } else if (tree instanceof JCTree.JCAssignOp assignment) {
      return bare(assignment.getVariable());
    }
    return tree instanceof JCTree.JCUnary step && step.getTag().isIncOrDecUnaryOp()
        ? bare(step.getExpression())
        : null;
  }

  public static List<? extends ExpressionTree> arguments(Tree call) {
    return call instanceof MethodInvocationTree invocation
        ? invocation.getArguments()
        : call instanceof NewClassTree creation ? creation.getArguments() : List.of();
  }

  /** The method or constructor that a tree calls or refers to. */
  public static @Nullable ExecutableElement callee(Tree tree) {
    boolean isCall =
        tree instanceof JCTree.JCMethodInvocation
            || tree instanceof JCTree.JCNewClass
            || tree instanceof JCTree.JCMemberReference;
    return isCall && element(tree) instanceof ExecutableElement method ? method : null;
  }

  /** Whether this is the class that javac gives all arrays, which is in no package. */
  public static boolean isArrayClass(Element element) {
    return element instanceof TypeElement
        && ((Symbol) element).owner.getKind() == ElementKind.OTHER
        && topLevel(element).equals(element);
  }

  public static String packageOf(Element element) {
    return topLevel(element).getEnclosingElement() instanceof PackageElement owner
        ? owner.getQualifiedName().toString()
        : "";
  }

  /** The method that declares a parameter. That of a lambda or a catch clause has none. */
  public static Optional<ExecutableElement> methodOf(Element variable) {
    // In an initialiser, javac makes up an owner that has no type.
    return variable.getEnclosingElement() instanceof ExecutableElement method
            && method.asType() != null
            && method.getParameters().contains(variable)
        ? Optional.of(method)
        : Optional.empty();
  }

  public static boolean isObject(TypeElement type) {
    return type.getQualifiedName().contentEquals("java.lang.Object");
  }

  /** Whether a constructor calls {@code this(...)}, and so does not run the initialisers itself. */
  public static boolean delegates(MethodTree constructor) {
    return constructor.getBody().getStatements().stream()
        .anyMatch(
            statement ->
                statement instanceof ExpressionStatementTree line
                    && line.getExpression() instanceof MethodInvocationTree call
                    && isNamed(call.getMethodSelect(), "this"));
  }

  /** The constructor that an anonymous class passes its arguments to. */
  public static ExecutableElement superConstructor(ClassTree anonymous) {
    for (Tree member : anonymous.getMembers()) {
      if (member instanceof MethodTree constructor && isConstructor(method(constructor))) {
        StatementTree first = constructor.getBody().getStatements().get(0);
        return method(((ExpressionStatementTree) first).getExpression());
      }
    }
    throw new IllegalStateException("an anonymous class has no constructor");
  }
}
